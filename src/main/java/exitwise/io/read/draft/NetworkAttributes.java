package exitwise.io.read.draft;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.FloorPlan;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import exitwise.text.Numbers;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What holds for a whole building, as names and texts: a graph's attributes, or a workbook's Settings sheet. The names
 * are those of the network file.
 */
public final class NetworkAttributes {
    /** The column or attribute that marks a corridor whose length follows the drawing. */
    public static final String FOLLOWS_DRAWING = "followsDrawing";

    private static final String FORMAT = "exitwise-network";
    private static final int VERSION = 1;
    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int IMAGE_PART = 32_000;

    private final Map<String, String> texts = new HashMap<>();

    NetworkAttributes(Map<String, String> stated) {
        stated.forEach((name, text) -> texts.put(Texts.squeezed(name), text));
    }

    /** Returns all that a file must say, beside its rooms and corridors, to read back as the same building. */
    public static Map<String, String> of(Building building) {
        Settings settings = building.settings();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("name", building.name());
        facts.put("description", building.description());
        facts.put("capacity", Precision.FULL.format(settings.capacity()));
        facts.put("speed", settings.speed() == null ? "" : Precision.FULL.format(settings.speed()));
        facts.put("k", Integer.toString(settings.k()));
        facts.put("sinks", Words.of(settings.sinks()));
        facts.put("cost", Words.of(settings.cost()));
        facts.put("emptyRooms", Words.of(settings.emptyRooms()));
        facts.put("scale", Precision.FULL.format(building.scale()));
        facts.put("format", FORMAT);
        facts.put("version", Integer.toString(VERSION));
        if (wouldBeTidied(building)) {
            facts.put("verbatim", "true");
        }
        FloorPlan floor = building.floors().get(0).floorPlan();
        if (floor != null) {
            facts.put(
                    "floorPlan",
                    Stream.of(floor.x(), floor.y(), floor.width(), floor.height(), floor.opacity())
                            .map(Precision.FULL::format)
                            .collect(Collectors.joining(" ")));
            String image = floor.image();
            for (int at = 0; at < image.length(); at += IMAGE_PART) {
                facts.put(
                        "floorPlanImage" + (at / IMAGE_PART + 1),
                        image.substring(at, Math.min(image.length(), at + IMAGE_PART)));
            }
        }
        return facts;
    }

    /** Tells whether Exitwise wrote the file, so that an empty building or an absent speed is meant. */
    boolean isOwn() {
        return text("format").equalsIgnoreCase(FORMAT);
    }

    /** Tells whether stray spaces and repeated corridors belong to the building. */
    boolean isVerbatim() {
        return Cells.isYes(text("verbatim"));
    }

    /** Returns a building with these facts and no rooms, and reports what had to be assumed. */
    Building blank(ImportOptions options, List<Note> notes) {
        if (isOwn() && !text("version").isEmpty() && !Texts.key(text("version")).equals(Integer.toString(VERSION))) {
            throw new BadInputException("The file is of format version " + Words.quote(text("version"))
                    + ", and this Exitwise reads up to version " + VERSION + ". Open it with a newer Exitwise.");
        }
        Settings settings = defaults(options, notes);
        settings = apply("capacity", settings, (s, text) -> s.withCapacity(Numbers.parse(text)));
        settings = apply("speed", settings, (s, text) -> s.withSpeed(Numbers.parse(text)));
        settings = apply("k", settings, (s, text) -> s.withK(whole(text)));
        settings = apply("sinks", settings, (s, text) -> s.withSinks(word(SinkMode.class, text)));
        settings = apply("emptyRooms", settings, (s, text) -> s.withEmptyRooms(word(EmptyRooms.class, text)));
        Building building = Building.of(settings, List.of(), List.of())
                .withName(texts.getOrDefault("name", ""))
                .withDescription(texts.getOrDefault("description", ""));
        // Other programs mean other things by a graph's cost and scale.
        if (isOwn() || Words.parse(Cost.class, text("cost")) != null) {
            building = building.withSettings(apply("cost", settings, (s, text) -> s.withCost(word(Cost.class, text))));
        }
        if (isOwn()) {
            building = apply("scale", building, (n, text) -> n.withScale(Numbers.parse(text)));
            building = apply(
                    "floorPlan",
                    building,
                    (n, text) -> n.withFloor(n.floors().get(0).withFloorPlan(floorPlan(text))));
        }
        return building;
    }

    private Settings defaults(ImportOptions options, List<Note> notes) {
        Settings settings = Settings.BUILDING;
        if (options.capacity() != null) {
            settings = settings.withCapacity(options.capacity());
        } else if (text("capacity").isEmpty()) {
            notes.add(new Note(
                    "Assumed that " + settings.capacity()
                            + " people a second can enter a corridor, as through a door 1 m wide.",
                    "--capacity changes that."));
        }
        if (options.speed() != null || isOwn()) {
            return settings.withSpeed(options.speed());
        }
        if (text("speed").isEmpty()) {
            notes.add(new Note("Assumed a walking speed of " + settings.speed() + " m/s.", "--speed changes that."));
        }
        return settings;
    }

    private <T> T apply(String name, T target, BiFunction<T, String, T> change) {
        try {
            return text(name).isEmpty() ? target : change.apply(target, text(name));
        } catch (BadInputException e) {
            throw new BadInputException(
                    "The setting \"" + name + "\": " + Words.printable(String.valueOf(e.getMessage())), e);
        }
    }

    private String text(String name) {
        return Texts.trim(texts.getOrDefault(Texts.squeezed(name), ""));
    }

    private FloorPlan floorPlan(String place) {
        StringBuilder image = new StringBuilder();
        for (int part = 1; !text("floorPlanImage" + part).isEmpty(); part++) {
            image.append(text("floorPlanImage" + part));
        }
        double[] numbers =
                Stream.of(place.split(" ", 5)).mapToDouble(Numbers::parse).toArray();
        if (numbers.length < 5 || !isBase64(image.toString())) {
            throw new BadInputException("The picture is damaged. Remove this setting, and add the picture again.");
        }
        return new FloorPlan(image.toString(), numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    private static boolean isBase64(String text) {
        try {
            return Base64.getDecoder().decode(text).length > 0;
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private static int whole(String text) {
        double number = Numbers.parse(text);
        if (number != (int) number) {
            throw new BadInputException("It is " + Words.quote(text) + ". Give a whole number.");
        }
        return (int) number;
    }

    private static <E extends Enum<E>> E word(Class<E> type, String text) {
        E choice = Words.parse(type, Texts.squeezed(text));
        if (choice == null) {
            throw new BadInputException("It is " + Words.quote(text) + ". Use " + Words.choices(type) + ".");
        }
        return choice;
    }

    private static boolean wouldBeTidied(Building building) {
        for (Room room : building.rooms()) {
            boolean padded = !Texts.trim(room.id()).equals(room.id())
                    || !Texts.trim(room.label()).equals(room.label());
            if (padded) {
                return true;
            }
        }
        Set<Set<String>> seen = new HashSet<>();
        for (Corridor corridor : building.corridors()) {
            if (corridor.from().equals(corridor.to()) || !seen.add(Set.of(corridor.from(), corridor.to()))) {
                return true;
            }
        }
        return false;
    }
}
