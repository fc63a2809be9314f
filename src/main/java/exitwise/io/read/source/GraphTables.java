package exitwise.io.read.source;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import exitwise.text.parse.Typography;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gathers a graph into a table of nodes and a table of edges, with a column for each attribute. */
public final class GraphTables {
    public static final String LABEL = "label";

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern OCCUPANCY =
            Pattern.compile("(?i)\\d{1,6} ?(-|to) ?\\d{1,6}( people| persons)?|\\d{1,6} (people|persons?)");

    private final ImportBudget budget;
    private final List<Note> notes;
    private final Grid nodes = new Grid("(id)");
    private final Grid edges = new Grid("(from)", "(to)");
    private final Map<String, List<String>> nodeById = new HashMap<>();
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Tally peopleInLabels = new Tally();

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

    /** Takes the text that is drawn on a node. A last line such as "5–30" or "30 people" is its occupancy. */
    public void drawnLabel(String id, String text) {
        ImportBudget.requireShort(text);
        List<String> lines = LINE_BREAK
                .splitAsStream(text)
                .map(Texts::trim)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > 1
                && OCCUPANCY
                        .matcher(Typography.plain(lines.get(lines.size() - 1)))
                        .matches()) {
            String people = lines.remove(lines.size() - 1);
            nodeAttribute(id, "people (in label)", people);
            peopleInLabels.add(() -> Words.quote(people) + " for " + Words.quote(lines.get(0)));
        }
        nodeAttribute(id, LABEL, String.join(" ", lines));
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
        nodes.rows.stream()
                .filter(row -> idle.contains(row.raw(0)))
                .forEach(row ->
                        skipped.add(() -> Words.quote(row.cell(label).isEmpty() ? row.raw(0) : row.cell(label))));
        nodes.rows.removeIf(row -> idle.contains(row.raw(0)));
        skipped.report(notes, "group", "Skipped the frame of %s, and kept what is inside: %s.");
        peopleInLabels.report(notes, "label", "Read the last line of %s as people: %s.");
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
