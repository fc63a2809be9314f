package exitwise.edit;

import exitwise.graph.layout.AutoLayout;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.graph.RoomUse;
import exitwise.text.Numbers;
import exitwise.text.PlaceNames;
import exitwise.text.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Takes rows copied from a spreadsheet into a drawing. A row changes what it names, or else adds it. One bad row
 * refuses them all. A first row without any digit in its numbers' place is taken for headings, and
 * under headings the further columns of the window's own tables are read too.
 */
public final class PastedRows {
    private static final CSVFormat TABBED =
            CSVFormat.TDF.builder().setIgnoreEmptyLines(false).get();
    private static final int SHARED = -1;
    private static final double ROUNDING_OF_FEET = 0.0051;

    private final Building building;
    private final int floor;
    private final Names names;
    private final List<Room> rooms;
    private final List<Corridor> corridors;
    private final Map<Integer, ExitRule> newRules = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();

    private PastedRows(Building building, int floor) {
        this.floor = floor;
        this.building = building;
        names = new Names(building);
        rooms = new ArrayList<>(building.rooms());
        corridors = new ArrayList<>(building.corridors());
        for (int v = 0; v < rooms.size(); v++) {
            byName.merge(key(rooms.get(v).name()), v, (one, another) -> SHARED);
        }
        for (int v = 0; v < rooms.size(); v++) {
            byName.putIfAbsent(key(PlaceNames.of(building, rooms.get(v))), v);
        }
    }

    /**
     * Takes rows of name, min and max, or of a name and a range, with any columns headed Floor, Use and Delay.
     *
     * @param floor where a new room goes whose row names none
     */
    public static Building rooms(Building building, String text, int floor) {
        PastedRows pasted = new PastedRows(building, floor);
        return pasted.read(text, 2, "a name, a min and a max", row -> {
            int v = row.under("Floor")
                    .filter(name -> !name.isBlank() && building.floors().size() > 1)
                    .map(name -> pasted.placeOn(row.cell(0), name))
                    .orElseGet(() -> pasted.place(row.cell(0)));
            boolean hasMax = !row.cell(2).isBlank()
                    && Stream.of("Floor", "Use", "Delay").noneMatch(heading -> row.column(heading) == 2);
            Room room = Values.people(row.cell(1), row.cell(hasMax ? 2 : 1)).apply(pasted.rooms.get(v));
            String use = row.under("Use")
                    .map(name -> RoomUse.named(name).map(RoomUse::key).orElse(name))
                    .orElse(room.use());
            pasted.rooms.set(
                    v,
                    row.under("Delay")
                            .map(Values::delay)
                            .orElse(UnaryOperator.identity())
                            .apply(room.withUse(use)));
        });
    }

    /**
     * Takes rows of from, to and length, with any columns headed Width, Flow, Direction, Stair, Closed and Speed. Lengths
     * are in the unit on show, unless a heading names another. An unknown name becomes a junction on the given floor.
     */
    public static Building corridors(Building building, String text, Units units, int floor) {
        PastedRows pasted = new PastedRows(building, floor);
        Map<Set<Integer>, Integer> known = new HashMap<>();
        for (int e = 0; e < building.corridors().size(); e++) {
            known.putIfAbsent(Set.copyOf(List.of(building.fromIndex(e), building.toIndex(e))), e);
        }
        return pasted.read(text, 3, "two names and a length", row -> {
            int from = pasted.place(row.cell(0));
            int to = pasted.place(row.cell(1));
            if (from == to) {
                throw new BadInputException(
                        "The corridor leads from \"" + row.cell(0) + "\" to itself. Correct one end.");
            }
            String start = pasted.rooms.get(from).id();
            String end = pasted.rooms.get(to).id();
            int added = pasted.corridors.size();
            int e = known.computeIfAbsent(Set.of(from, to), ends -> added);
            if (e == added) {
                pasted.corridors.add(Corridor.of(start, end, 0));
            }
            Corridor corridor = pasted.withValues(pasted.corridors.get(e), row, units);
            pasted.corridors.set(
                    e,
                    row.flag("Direction")
                            .map(oneWay -> (oneWay ? corridor.withEnds(start, end) : corridor).withOneWay(oneWay))
                            .orElse(corridor));
        });
    }

    /** Returns rows as a spreadsheet takes them. A cell that it would run as a formula gets a space in front. */
    public static String text(List<List<String>> rows) {
        return rows.stream()
                .map(cells -> cells.stream().map(PastedRows::cell).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String cell(String text) {
        String plain = text.replaceAll("\\p{Cntrl}", " ").replaceFirst("^(?=[=+@-])", " ");
        return plain.startsWith("\"") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
    }

    private Building read(String text, int columns, String wanted, Consumer<PastedRow> take) {
        List<List<String>> rows = rows(text);
        List<String> headings = List.of();
        boolean first = true;
        boolean any = false;
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            if (cells.stream().allMatch(String::isBlank)) {
                continue;
            }
            try {
                if (cells.size() < columns || cells.subList(0, columns).stream().anyMatch(String::isBlank)) {
                    throw new BadInputException("It needs " + wanted + ", each in a column of its own.");
                }
                if (!first || hasDigit(cells.get(columns - 1))) {
                    take.accept(new PastedRow(headings, cells));
                    any = true;
                } else {
                    headings = cells;
                }
                first = false;
            } catch (BadInputException e) {
                throw new BadInputException("Row " + (row + 1) + ": " + e.getMessage() + " Nothing was pasted.", e);
            }
        }
        if (!any) {
            throw new BadInputException("The clipboard has no rows. Copy rows of " + wanted + " from a spreadsheet.");
        }
        return AutoLayout.complete(building.withGraph(rooms, corridors));
    }

    private int place(String name) {
        Integer index = byName.get(key(name));
        if (index != null && index != SHARED) {
            return index;
        } else if (building.contains(name)) {
            return building.indexOf(name);
        } else if (index != null) {
            throw new BadInputException("More than one room is called \"" + name + "\". Rename one of them first.");
        }
        return add(name, name, floor);
    }

    /** Names may repeat from floor to floor, so a row that gives its floor means the room that is on it. */
    private int placeOn(String name, String floorName) {
        int its = IntStream.range(0, building.floors().size())
                .filter(index -> building.floors().get(index).name().equalsIgnoreCase(floorName)
                        || building.floors().get(index).id().equals(floorName))
                .findFirst()
                .orElseThrow(() -> new BadInputException("No floor is called \"" + floorName + "\". Add it first."));
        String full = name + " (" + building.floors().get(its).name() + ")";
        Integer index = byName.get(key(full));
        if (index != null) {
            return index;
        }
        boolean repeated = byName.containsKey(key(name))
                && rooms.stream().anyMatch(room -> room.name().equalsIgnoreCase(name) && building.floorOf(room) == its);
        return repeated ? place(name) : add(full, name, its);
    }

    private int add(String knownAs, String label, int onFloor) {
        byName.put(key(knownAs), rooms.size());
        rooms.add(FloorEdits.onFloor(building, onFloor, Room.junction(names.fresh("r1")))
                .withLabel(label)
                .withExit(newRules.computeIfAbsent(onFloor, index -> DoorEdits.ruleForNewPlace(building, index))));
        return rooms.size() - 1;
    }

    /** A length or a flow that is as the table showed it stays as it is: following the drawing, or the width. */
    private Corridor withValues(Corridor known, PastedRow row, Units units) {
        Units lengths = row.units("Length", units);
        double length = Values.length(row.cell(2), lengths);
        Corridor corridor = isShownAs(known.length(), length, lengths) ? known : Lengths.typed(known, length);
        Units widths = row.units("Width", units).asPhysical();
        String width = row.under("Width").orElse(null);
        if (width != null
                && (width.isBlank()
                        || known.width() == null
                        || !isShownAs(known.width(), Values.length(width, widths), widths))) {
            corridor = CorridorValues.width(width, widths).apply(corridor);
        }
        corridor = corridor.withStair(row.flag("Stair").orElse(corridor.isStair()))
                .withClosed(row.flag("Closed").orElse(corridor.isClosed()));
        String speed = row.under("Speed").orElse(null);
        if (speed != null) {
            corridor = CorridorValues.speed(speed, row.units("Speed", units)).apply(corridor);
        }
        String flow = row.under("Flow").orElse(null);
        boolean derived = flow != null
                && !flow.isBlank()
                && Stream.of(corridor, known)
                        .filter(one -> one.capacity() == null)
                        .anyMatch(one ->
                                Numbers.parse(CorridorValues.shownFlow(building.capacity(one))) == Values.amount(flow));
        return flow == null || derived ? corridor : CorridorValues.flow(flow).apply(corridor);
    }

    private static boolean isShownAs(double known, double pasted, Units units) {
        return Math.abs(units.shownLength(known - pasted)) <= (units.shownLength(1) == 1 ? 0 : ROUNDING_OF_FEET);
    }

    private static List<List<String>> rows(String text) {
        try (CSVParser parser = CSVParser.parse(text, TABBED)) {
            return parser.stream()
                    .map(row -> row.stream().map(String::strip).toList())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("The clipboard's text has a stray quotation mark. Copy the cells again.", e);
        }
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
