package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.columns.ColumnFinder;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.draft.Cells.Range;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Tally;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.Vertex;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A foreign file whose tables have been read and whose columns have been given roles, one step short of a building. */
public final class Draft {
    /**
     * The building, and the report on it.
     *
     * @param hasExactRooms whether widening would change, or has changed, any room
     */
    public record Result(Building building, List<Note> notes, boolean hasExactRooms) {}

    private final Source source;
    private final ImportOptions options;
    private final List<Note> readingNotes;
    private final NetworkAttributes facts;
    private final Columns corridors;
    private final List<Columns> rooms;

    public Draft(Source source, ImportOptions options, List<Note> readingNotes) {
        this.source = source;
        this.options = options;
        this.readingNotes = List.copyOf(readingNotes);
        facts = new NetworkAttributes(source.facts());
        Columns ends = ColumnFinder.ofCorridors(
                source.corridors(), options.columns(), source.rooms().isEmpty());
        corridors = ends;
        rooms = source.rooms().stream()
                .map(table -> ColumnFinder.ofRooms(
                        table, options.columns(), () -> ends.table().keys(ends.index(Role.FROM), ends.index(Role.TO))))
                .toList();
    }

    public Columns corridors() {
        return corridors;
    }

    /** Returns the room tables: none, the file's own, the one given beside it, or both. */
    public List<Columns> rooms() {
        return rooms;
    }

    /** Returns the names of the file's pages or sheets, if it has any. */
    public List<String> pages() {
        return source.pages();
    }

    /** Returns the page that was read, from 1. */
    public int page() {
        return source.page();
    }

    /**
     * Builds the building, which need not be a tree.
     *
     * @throws BadInputException whose message does not name the file
     */
    public Result build() {
        List<Note> notes = new ArrayList<>(readingNotes);
        // A graph may be a lone node, but a corridor table with no rows is a slip.
        Stream<Columns> needed = corridors.table().origin().isGraph() ? tables() : Stream.of(corridors);
        if (needed.allMatch(columns -> columns.table().rows().isEmpty()) && !facts.isOwn()) {
            throw new BadInputException(
                    source.corridors().prefix() + "There are no corridors to read. Add some, or choose another "
                            + (source.pages().size() > 1 ? "page." : "file."));
        }
        requireChosenColumns();
        tables().forEach(columns -> columns.settle(notes));
        RoomIndex index = new RoomIndex();
        List<Corridor> edges = readRows(index, notes);
        if (!facts.isOwn()) {
            Positions.dropIfAllAlike(index.all(), notes);
        }
        reportGaps(index.all(), edges, notes);
        boolean exact = widen(index.all(), notes);
        tables().forEach(columns -> reportUnused(columns, notes));
        Building building = facts.blank(options, notes)
                .withGraph(index.all().stream().map(Draft::vertex).toList(), edges);
        if (corridors.has(Role.LENGTH) && rooms.stream().anyMatch(Columns::hasDegrees)) {
            Positions.compareWithLengths(building, notes);
        }
        boolean drawn = source.corridors().origin().isGraph() && !facts.isOwn();
        return new Result(
                drawn ? Positions.scaledToLengths(building) : building,
                notes.stream().distinct().toList(),
                exact);
    }

    private Stream<Columns> tables() {
        return Stream.concat(Stream.of(corridors), rooms.stream());
    }

    private void requireChosenColumns() {
        for (Role role : Role.values()) {
            String name = options.columns().getOrDefault(role, "");
            if (!name.isEmpty() && tables().noneMatch(columns -> columns.honours(role))) {
                List<String> known = (role.describesCorridors() || rooms.isEmpty()
                                ? Stream.of(corridors)
                                : rooms.stream())
                        .flatMap(columns -> columns.table().header().stream())
                        .distinct()
                        .toList();
                throw new ChoiceNeededException(
                        "No column " + Words.quote(name) + " can be the " + Words.of(role) + ". The columns are "
                                + Words.quoteAll(known) + ".",
                        "Correct " + role.option(name) + ".");
            }
        }
    }

    private List<Corridor> readRows(RoomIndex index, List<Note> notes) {
        Cells corridorCells = cells(corridors);
        List<RoomRows> readers = new ArrayList<>();
        for (Columns columns : corridors.describesRooms() ? tables().toList() : rooms) {
            RoomRows reader = new RoomRows(columns.has(Role.ID) ? cells(columns) : corridorCells, index);
            reader.read(corridors);
            readers.add(reader);
            if (columns.table().origin().isGraph() && rooms.size() > 1) {
                index.indexLabels();
            }
        }
        CorridorRows corridorRows = new CorridorRows(corridorCells, index, facts.isVerbatim());
        List<Corridor> edges = corridorRows.read();
        for (RoomRows reader : readers) {
            reader.requireMatch(corridors);
            reader.report(notes);
        }
        corridorRows.report(notes);
        index.report(notes);
        return edges;
    }

    private Cells cells(Columns columns) {
        return new Cells(columns, options.decimal(), facts.isVerbatim());
    }

    private void reportGaps(List<RoomDraft> all, List<Corridor> edges, List<Note> notes) {
        Tally empty = new Tally();
        Tally unlisted = new Tally();
        Tally loose = new Tally();
        boolean peopled = all.stream().anyMatch(room -> room.people != null);
        for (RoomDraft room : all) {
            if (room.listedIn == null && !rooms.isEmpty()) {
                unlisted.add(() -> Words.quote(room.name()));
            } else if (room.people == null && peopled) {
                empty.add(() -> Words.quote(room.name()));
            }
            if (!room.hasCorridor && !edges.isEmpty()) {
                loose.add(() -> Words.quote(room.name()));
            }
        }
        if (!peopled && !all.isEmpty()) {
            notes.add(new Note(
                    "No occupancy was read, so nobody is in any room.",
                    "Give a room table with --rooms, or name a column with " + Role.PEOPLE.option("NAME") + "."));
        }
        empty.report(notes, "place", "Nobody is in %s with no occupancy: %s.");
        unlisted.report(notes, "place", "Nobody is in %s that the room table lacks: %s.");
        loose.report(notes, "place", "No corridor leads to %s: %s.");
    }

    /** Widens outward to whole people, and tells whether any room had one exact number. */
    private boolean widen(List<RoomDraft> all, List<Note> notes) {
        Tally exact = new Tally();
        boolean anyExact = false;
        boolean anyRange = false;
        for (RoomDraft room : all) {
            Range people = room.people;
            if (people != null && people.max() > 0) {
                anyRange |= people.min() < people.max();
                anyExact |= people.min() == people.max();
                if (people.min() == people.max() && options.widen() > 0) {
                    double margin = people.max() * options.widen() / 100;
                    Range wider =
                            new Range(Math.floor(Math.max(0, people.max() - margin)), Math.ceil(people.max() + margin));
                    room.people = wider;
                    exact.add(() -> Words.quote(room.name()) + " to " + Numbers.range(wider.min(), wider.max()));
                }
            }
        }
        exact.report(notes, "room", "Widened %s: %s.");
        if (anyExact && !anyRange && options.widen() == 0 && !facts.isOwn()) {
            notes.add(new Note(
                    "Every occupancy is one exact number, so nothing is uncertain and the best plan has no regret.",
                    "--widen 20 turns each into a range, 20% either way."));
        }
        return anyExact;
    }

    /** A graph's attributes are mostly about its looks, so only those of tables are worth a line. */
    private static void reportUnused(Columns columns, List<Note> notes) {
        Table table = columns.table();
        List<String> unused = table.origin().isGraph()
                ? List.of()
                : columns.unused().stream()
                        .filter(column -> column != columns.find(NetworkAttributes.FOLLOWS_DRAWING))
                        .map(table.header()::get)
                        .toList();
        if (!unused.isEmpty()) {
            notes.add(new Note(table.prefix() + "Ignored the column" + (unused.size() == 1 ? " " : "s ")
                    + Words.quoteAll(unused) + "."));
        }
    }

    private static Room vertex(RoomDraft room) {
        Range people = Objects.requireNonNullElse(room.people, new Range(0, 0));
        ExitRule exit = Objects.requireNonNullElse(room.exit, ExitRule.ALLOWED);
        return Room.of(new Vertex(room.id, room.label, people.min(), people.max(), exit, room.position));
    }
}
