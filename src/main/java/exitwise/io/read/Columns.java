package exitwise.io.read;

import exitwise.io.Words;
import exitwise.io.read.Table.Origin;
import exitwise.io.read.Table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of a table plays which role. Doubts are kept for later, so that a window can show the table first. */
public final class Columns {
    static final int NONE = -1;

    private static final List<Role> OCCUPANCY = List.of(Role.MIN, Role.MAX, Role.PEOPLE);
    private static final List<Role> DETAILS = List.of(Role.LABEL, Role.X, Role.Y, Role.EXIT);

    private final Table table;
    private final Map<Role, String> chosen;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, ChoiceNeededException> doubts = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private boolean roomByRoom;

    private Columns(Table table, Map<Role, String> chosen) {
        this.table = table;
        this.chosen = chosen;
    }

    /**
     * Maps a table of corridors. Its rows may describe the room at their near end too.
     *
     * @param alone whether there is no room table
     */
    static Columns ofCorridors(Table table, Map<Role, String> chosen, boolean alone) {
        Columns found = new Columns(table, chosen);
        if (table.origin() == Origin.EDGES) {
            found.columns.putAll(Map.of(Role.FROM, 0, Role.TO, 1));
        } else {
            found.findEnds(alone);
        }
        found.pick(Role.LENGTH);
        found.pick(Role.UNIT);
        if (!found.has(Role.LENGTH) && !chosen.containsKey(Role.LENGTH)) {
            found.lookFurtherForLengths();
        }
        return found;
    }

    /**
     * Maps a table of rooms.
     *
     * @param ends gives the {@linkplain Texts#key keys} of the names that corridors use, which pick out the id
     */
    static Columns ofRooms(Table table, Map<Role, String> chosen, Supplier<Set<String>> ends) {
        Columns found = new Columns(table, chosen);
        if (table.origin() == Origin.NODES) {
            found.columns.put(Role.ID, 0);
        } else {
            found.pickId(Role.ID, ends);
            found.require(Role.ID, "which room a row is about");
        }
        OCCUPANCY.forEach(found::pick);
        DETAILS.forEach(found::pick);
        return found;
    }

    public Table table() {
        return table;
    }

    /** Returns the heading of the column that plays the role, or null. */
    public @Nullable String heading(Role role) {
        return has(role) ? table.header().get(index(role)) : null;
    }

    /** Tells whether the user has to say which column plays the role. */
    public boolean isInDoubt(Role role) {
        return doubts.containsKey(role);
    }

    int index(Role role) {
        return columns.getOrDefault(role, NONE);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    boolean hasOccupancy() {
        return OCCUPANCY.stream().anyMatch(this::has);
    }

    boolean hasDegrees() {
        return has(Role.X) && has(Role.Y) && Headings.isDegrees(table.header().get(index(Role.X)));
    }

    /** Tells whether a corridor table's rows are about the rooms at their near ends too. */
    boolean describesRooms() {
        return roomByRoom || hasOccupancy() || DETAILS.stream().anyMatch(this::has);
    }

    /** Tells whether the user's choice for the role names a column of this table. */
    boolean honours(Role role) {
        int column = find(chosen.getOrDefault(role, ""));
        return column != NONE && column == index(role == Role.ID && !has(role) ? Role.FROM : role);
    }

    /** Throws the first doubt, or else adds what was guessed to the report. */
    void settle(List<Note> report) {
        if (!doubts.isEmpty()) {
            throw doubts.values().iterator().next();
        }
        report.addAll(notes);
    }

    /** Returns the columns that hold something and play no role. */
    List<Integer> unused() {
        return IntStream.range(0, table.header().size())
                .filter(column -> !columns.containsValue(column) && !table.isBlank(column))
                .boxed()
                .toList();
    }

    /** Returns the column with this heading, however it is spelt, or with this number. */
    int find(String name) {
        List<String> header = table.header();
        if (name.isEmpty() || header.contains(name)) {
            return header.indexOf(name);
        }
        String squeezed = Texts.squeezed(name);
        return IntStream.range(0, header.size())
                .filter(column -> (!squeezed.isEmpty()
                                && Texts.squeezed(header.get(column)).equals(squeezed))
                        || (!table.origin().isGraph() && name.equals(Integer.toString(column + 1))))
                .findFirst()
                .orElse(NONE);
    }

    private void findEnds(boolean alone) {
        pick(Role.TO);
        pick(Role.FROM);
        if (!has(Role.FROM) && has(Role.TO)) {
            pickId(Role.FROM, () -> table.keys(index(Role.TO)));
        }
        roomByRoom = has(Role.FROM) && has(Role.TO) && rank(Role.ID, index(Role.FROM)) != Headings.NO_MATCH;
        if (roomByRoom) {
            OCCUPANCY.forEach(this::pick);
            DETAILS.forEach(this::pick);
        } else if (alone) {
            // Beside from and to, a name or a capacity is more likely the corridor's than the room's.
            OCCUPANCY.stream()
                    .filter(role -> chosen.containsKey(role) || isSure(role))
                    .forEach(this::pick);
            DETAILS.stream().filter(chosen::containsKey).forEach(this::pick);
            if (hasOccupancy() && has(Role.FROM)) {
                notes.add(new Note("The people in each row were put in its "
                        + Words.quote(table.header().get(index(Role.FROM))) + " room."));
            }
        }
        boolean bare = table.header()
                .equals(IntStream.range(0, 3).mapToObj(HeaderFinder::unnamed).toList());
        if (bare && columns.isEmpty() && chosen.isEmpty() && table.holdsNumbers(2)) {
            columns.putAll(Map.of(Role.FROM, 0, Role.TO, 1, Role.LENGTH, 2));
            notes.add(new Note("The table has no header, so its columns were read as from, to and length."));
        }
        if (!has(Role.TO) && !has(Role.FROM) && isSure(Role.ID) && (hasOccupancy() || isSure(Role.X))) {
            doubts.put(
                    Role.TO,
                    new ChoiceNeededException(
                            table.prefix()
                                    + "This looks like a table of rooms, with no column for where a corridor leads.",
                            "Name the corridor table first and this one after --rooms, or give "
                                    + Role.TO.option("NAME") + "."));
        }
        require(Role.FROM, "where a corridor starts");
        require(Role.TO, "where a corridor ends");
    }

    private boolean isSure(Role role) {
        return candidates(role).stream()
                .anyMatch(column -> !Headings.isGuess(table.header().get(column)));
    }

    private void lookFurtherForLengths() {
        if (table.origin() == Origin.EDGES) {
            int label = find(GraphTables.LABEL);
            if (label != NONE && table.holdsNumbers(label)) {
                columns.put(Role.LENGTH, label);
            }
            return;
        }
        List<String> numeric = unused().stream()
                .filter(table::holdsNumbers)
                .map(table.header()::get)
                .filter(heading -> !Headings.isKnown(heading))
                .toList();
        if (!numeric.isEmpty()) {
            doubts.put(
                    Role.LENGTH,
                    new ChoiceNeededException(
                            table.prefix() + "No column is known to hold the lengths, but there are numbers under "
                                    + Words.quoteAll(numeric) + ".",
                            "Give " + Role.LENGTH.option(numeric.get(0)) + " if those are lengths, or "
                                    + Role.LENGTH.option("") + " to make every corridor 1 m."));
        }
    }

    private void pick(Role role) {
        if (obey(role, role)) {
            return;
        }
        List<Integer> candidates = candidates(role);
        if (candidates.isEmpty()) {
            return;
        }
        int best = candidates.get(0);
        String heading = table.header().get(best);
        columns.put(role, best);
        if (Headings.isGuess(heading)) {
            notes.add(new Note(
                    table.prefix() + Words.quote(heading) + " was read as " + Words.of(role) + ".",
                    "If it is not, give " + role.option("NAME") + " or " + role.option("") + "."));
        }
        candidates.stream()
                .filter(other -> role != Role.LABEL && rank(role, other) == rank(role, best) && differ(best, other))
                .findFirst()
                .ifPresent(other -> doubts.putIfAbsent(
                        role,
                        new ChoiceNeededException(
                                table.prefix() + "Both " + Words.quote(heading) + " and "
                                        + Words.quote(table.header().get(other)) + " could be the " + Words.of(role)
                                        + ".",
                                "Choose one, such as with " + role.option(heading) + ".")));
    }

    /** Of "id", "room" and "name", the id is the one whose values the corridors use most. */
    private void pickId(Role role, Supplier<Set<String>> ends) {
        if (obey(Role.ID, role)) {
            return;
        }
        List<Integer> candidates = candidates(Role.ID);
        if (candidates.size() == 1) {
            columns.put(role, candidates.get(0));
        } else if (candidates.size() > 1) {
            Set<String> used = ends.get();
            candidates.stream()
                    .max(Comparator.comparingLong(column ->
                            table.keys(column).stream().filter(used::contains).count()))
                    .ifPresent(column -> columns.put(role, column));
        }
    }

    /** Follows the user's choice, unless it names a column of another table. */
    private boolean obey(Role asked, Role role) {
        String name = chosen.get(asked);
        int column = name == null ? NONE : find(name);
        if (column != NONE) {
            columns.put(role, column);
        }
        return column != NONE || (name != null && name.isEmpty());
    }

    /** Returns the free columns whose headings fit the role, surest first. */
    private List<Integer> candidates(Role role) {
        List<Integer> spokenFor = chosen.entrySet().stream()
                .filter(choice -> choice.getKey().describesCorridors() == role.describesCorridors() || has(Role.TO))
                .map(choice -> find(choice.getValue()))
                .toList();
        boolean mayBeBlank = role == Role.FROM || role == Role.TO || role == Role.ID;
        return IntStream.range(0, table.header().size())
                .filter(column -> rank(role, column) != Headings.NO_MATCH)
                .filter(column -> !columns.containsValue(column) && !spokenFor.contains(column))
                .filter(column -> mayBeBlank || !table.isBlank(column))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(role, column)))
                .toList();
    }

    private int rank(Role role, int column) {
        return Headings.rank(role, table.header().get(column));
    }

    private boolean differ(int one, int other) {
        for (Row row : table.rows()) {
            if (!row.cell(one).equals(row.cell(other))) {
                return true;
            }
        }
        return false;
    }

    private void require(Role role, String meaning) {
        if (!has(role)) {
            doubts.putIfAbsent(
                    role,
                    new ChoiceNeededException(
                            table.prefix() + "No column is known to say " + meaning + ". The columns are "
                                    + Words.quoteAll(table.header()) + ".",
                            "Name it with " + role.option("NAME") + "."));
        }
    }
}
