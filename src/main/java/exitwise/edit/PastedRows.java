package exitwise.edit;

import exitwise.graph.layout.AutoLayout;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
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
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Takes rows copied from a spreadsheet into a drawing. A row changes what it names, or else adds it. One bad row
 * refuses them all. A first row without any digit in its numbers' place is taken for headings.
 */
public final class PastedRows {
    private static final CSVFormat TABBED =
            CSVFormat.TDF.builder().setIgnoreEmptyLines(false).get();
    private static final int SHARED = -1;

    private final Building building;
    private final Names names;
    private final List<Room> rooms;
    private final List<Corridor> corridors;
    private final Map<String, Integer> byName = new HashMap<>();

    private PastedRows(Building building) {
        this.building = building;
        names = new Names(building);
        rooms = new ArrayList<>(building.rooms());
        corridors = new ArrayList<>(building.corridors());
        for (int v = 0; v < rooms.size(); v++) {
            byName.merge(key(rooms.get(v).name()), v, (one, another) -> SHARED);
        }
    }

    /** Takes rows of name, min and max, or of a name and a range. Further columns are ignored. */
    public static Building rooms(Building building, String text) {
        PastedRows pasted = new PastedRows(building);
        return pasted.read(text, 2, "a name, a min and a max", cells -> {
            int v = pasted.vertex(cells.get(0));
            boolean hasMax = cells.size() > 2 && !cells.get(2).isBlank();
            pasted.rooms.set(
                    v, Values.people(cells.get(1), cells.get(hasMax ? 2 : 1)).apply(pasted.rooms.get(v)));
        });
    }

    /** Takes rows of from, to and length, in the unit on show. An unknown name becomes a junction. */
    public static Building corridors(Building building, String text, Units units) {
        PastedRows pasted = new PastedRows(building);
        Map<Set<Integer>, Integer> known = new HashMap<>();
        for (int e = 0; e < building.corridors().size(); e++) {
            known.putIfAbsent(Set.copyOf(List.of(building.fromIndex(e), building.toIndex(e))), e);
        }
        return pasted.read(text, 3, "two names and a length", cells -> {
            int from = pasted.vertex(cells.get(0));
            int to = pasted.vertex(cells.get(1));
            if (from == to) {
                throw new BadInputException(
                        "The corridor leads from \"" + cells.get(0) + "\" to itself. Correct one end.");
            }
            Corridor corridor = Corridor.of(
                    pasted.rooms.get(from).id(), pasted.rooms.get(to).id(), Values.length(cells.get(2), units));
            Integer index = known.putIfAbsent(Set.of(from, to), pasted.corridors.size());
            if (index == null) {
                pasted.corridors.add(corridor);
            } else {
                pasted.corridors.set(index, Lengths.typed(pasted.corridors.get(index), corridor.length()));
            }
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

    private Building read(String text, int columns, String wanted, Consumer<List<String>> take) {
        List<List<String>> rows = rows(text);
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
                    take.accept(cells);
                    any = true;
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

    private int vertex(String name) {
        Integer index = byName.get(key(name));
        if (index != null && index != SHARED) {
            return index;
        } else if (building.contains(name)) {
            return building.indexOf(name);
        } else if (index != null) {
            throw new BadInputException("More than one room is called \"" + name + "\". Rename one of them first.");
        }
        byName.put(key(name), rooms.size());
        rooms.add(Room.junction(names.fresh("r1")).withLabel(name));
        return rooms.size() - 1;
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
