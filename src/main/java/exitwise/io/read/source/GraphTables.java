package exitwise.io.read.source;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gathers a graph into a table of nodes and a table of edges, with a column for each attribute. */
public final class GraphTables {
    public static final String LABEL = "label";

    /** The fact that marks a graph whose y points up. */
    public static final String Y_UPWARD = "y upward";

    /** The column of the people that are written in labels. */
    public static final String PEOPLE_IN_LABEL = "people (in label)";

    private final ImportBudget budget;
    private final List<Note> notes;
    private final Grid nodes = new Grid("(id)");
    private final Grid edges = new Grid("(from)", "(to)");
    private final Map<String, List<String>> nodeById = new HashMap<>();
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Tally peopleInLabels = new Tally();
    private final Tally lengthsInWords = new Tally();
    private final Tally unreadWords = new Tally();

    public GraphTables(ImportBudget budget, List<Note> notes) {
        this.budget = budget;
        this.notes = notes;
    }

    public void node(String id) {
        cellsOf(id);
    }

    public void nodeAttribute(String id, String name, String value) {
        nodes.set(cellsOf(id), name, value);
    }

    /** Takes the text that is drawn on a node, which may end in its occupancy. */
    public void drawnLabel(String id, String text) {
        DrawnLabel label = DrawnLabel.of(text);
        if (label.hasPeople()) {
            nodeAttribute(id, PEOPLE_IN_LABEL, label.people());
            peopleInLabels.add(() -> Words.quote(label.people()) + " for " + Words.quote(label.name()));
        }
        nodeAttribute(id, LABEL, label.name());
    }

    /** Takes a node's labels, of which there is at least one. The first names it, and another may count its people. */
    public void drawnLabels(String id, List<String> texts) {
        String first = texts.get(0);
        drawnLabel(
                id,
                DrawnLabel.of(first).hasPeople()
                        ? first
                        : texts.stream()
                                .skip(1)
                                .map(other -> first + "\n"
                                        + DrawnLabel.of("-\n" + other).people())
                                .filter(both -> DrawnLabel.of(both).hasPeople())
                                .findFirst()
                                .orElse(first));
    }

    /** Takes the texts that are drawn on the latest edge. A line that is a length outranks the others. */
    public void edgeLabels(List<String> texts) {
        List<String> lines =
                texts.stream().flatMap(text -> DrawnLabel.lines(text).stream()).toList();
        if (lines.isEmpty()) {
            return;
        }
        CorridorLabel label = CorridorLabel.of(lines);
        edgeAttribute(LABEL, label.text());
        if (label.isAmidWords()) {
            lengthsInWords.add(() -> Words.quote(String.join(" ", lines)));
        }
        if (label.saysMore()) {
            unreadWords.add(() -> Words.quote(String.join(" ", lines)));
        }
    }

    /** Takes a node's centre, with y downward. Attributes named x and y outrank it. */
    public void drawnAt(String id, double x, double y) {
        if (Math.abs(x) <= Limits.MAX_NUMBER && Math.abs(y) <= Limits.MAX_NUMBER) {
            nodeAttribute(id, "x (drawn)", Precision.FULL.format(Math.rint(x * 100) / 100 + 0.0));
            nodeAttribute(id, "y (drawn)", Precision.FULL.format(Math.rint(y * 100) / 100 + 0.0));
        }
    }

    public void edge(String from, String to) {
        ImportBudget.require(edges.rows.size() + 1L, Limits.MAX_EDGES, "edges");
        edges.add(from, to);
    }

    /** Adds to the latest edge. */
    public void edgeAttribute(String name, String value) {
        edges.set(edges.rows.get(edges.rows.size() - 1).cells(), name, value);
    }

    public void fact(String name, String value) {
        budget.spend(1);
        facts.put(name, value);
    }

    /** Returns the tables, less those of the groups that no edge touches. */
    public Source source(Set<String> groups) {
        Set<String> idle = new HashSet<>(groups);
        for (Row edge : edges.rows) {
            for (String end : edge.cells().subList(0, 2)) {
                if (!nodeById.containsKey(end)) {
                    throw new BadInputException("An edge ends at " + Words.quote(end)
                            + ", which is no node of the graph. Correct the id, or add that node.");
                }
                idle.remove(end);
            }
        }
        Tally skipped = new Tally();
        int label = nodes.columns.getOrDefault(LABEL, 0);
        Tally peopled = new Tally();
        int people = nodes.columns.getOrDefault(PEOPLE_IN_LABEL, -1);
        for (Row row : nodes.rows) {
            if (idle.contains(row.raw(0))) {
                DrawnLabel frame =
                        new DrawnLabel(row.cell(label).isEmpty() ? row.raw(0) : row.cell(label), row.cell(people));
                (frame.hasPeople() ? peopled : skipped).add(frame::quoted);
            }
        }
        peopled.reportLeftOut(
                notes, "group", "The people written on the frame of %s are left out, and the rooms inside kept: %s.");
        nodes.rows.removeIf(row -> idle.contains(row.raw(0)));
        skipped.report(notes, "group", "Skipped the frame of %s, and kept what is inside: %s.");
        peopleInLabels.report(notes, "label", "Read the people in %s: %s.");
        lengthsInWords.report(notes, "label", "Found a length within %s: %s.");
        unreadWords.report(
                notes,
                "label",
                "No width, stair, closing or direction is read from the words of %s: %s."
                        + " The attributes width, stair, closed and oneway give those.");
        return new Source(edges.table(Origin.EDGES), List.of(nodes.table(Origin.NODES)), facts);
    }

    private List<String> cellsOf(String id) {
        ImportBudget.require(nodeById.size() + (nodeById.containsKey(id) ? 0L : 1L), Limits.MAX_VERTICES, "vertices");
        return nodeById.computeIfAbsent(id, nodes::add);
    }

    /** A table that grows a column for each new name, in any letter case. */
    private final class Grid {
        final List<String> header;
        final Map<String, Integer> columns = new HashMap<>();
        final List<Row> rows = new ArrayList<>();

        Grid(String... fixed) {
            header = new ArrayList<>(List.of(fixed));
        }

        List<String> add(String... first) {
            budget.spend(first.length);
            List<String> cells = new ArrayList<>(List.of(first));
            rows.add(new Row(rows.size() + 1, cells));
            return cells;
        }

        void set(List<String> cells, String name, String value) {
            ImportBudget.requireShort(value);
            int column = columns.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
                header.add(Words.printable(name));
                return header.size() - 1;
            });
            ImportBudget.require(header.size(), ImportBudget.MAX_COLUMNS, "attribute names");
            while (cells.size() <= column) {
                budget.spend(1);
                cells.add("");
            }
            if (!value.isEmpty()) {
                cells.set(column, value);
            }
        }

        Table table(Origin origin) {
            return new Table("", origin, header, rows);
        }
    }
}
