package exitwise.io.read.drawio;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.drawio.DrawioPages.Cell;
import exitwise.io.read.source.DrawnLabel;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import exitwise.model.Point;
import exitwise.text.parse.Numeral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one page of a draw.io file. A shape is a room if a connector touches it or it has people. */
public final class DrawioReader {
    private static final Pattern PLACEHOLDER = Pattern.compile("%([\\w-]{1,40})%");
    private static final Pattern RANDOM_ID = Pattern.compile("[\\w-]{20}-\\d+");
    private static final int LONGEST_FILLED_LABEL = 1_000;
    private static final double UNMOVED = 0.01;

    private final List<Cell> cells;
    private final GraphTables tables;
    private final Map<String, Cell> byId = new HashMap<>();
    private final Map<String, List<String>> edgeLabels = new HashMap<>();
    private final Map<String, String> roomIds = new HashMap<>();
    private final Map<String, Boolean> describesRoom = new HashMap<>();
    private final Set<String> statedIds = new HashSet<>();
    private double zoom = Double.NaN;

    private DrawioReader(List<Cell> cells, GraphTables tables) {
        this.cells = cells;
        this.tables = tables;
        for (Cell cell : cells) {
            byId.putIfAbsent(cell.id, cell);
            statedIds.add(cell.data.getOrDefault(DrawioMarks.ID, ""));
        }
    }

    public static Source read(String xml, @Nullable Integer page, ImportBudget budget, List<Note> notes) {
        DrawioPages pages = new DrawioPages(xml, budget);
        List<String> names = pages.names();
        if (names.isEmpty()) {
            throw new BadInputException("The draw.io file has no page. Save it again from draw.io.");
        }
        int index = page != null
                ? Source.pageIndex(page, names.size())
                : IntStream.range(0, names.size())
                        .filter(pages::hasCorridors)
                        .findFirst()
                        .orElse(0);
        if (page == null && names.size() > 1) {
            notes.add(new Note(
                    "Read page " + (index + 1) + " of " + names.size() + ", " + Words.quote(names.get(index)) + ".",
                    "--page chooses among " + Words.quoteAll(names) + "."));
        }
        Source source = new DrawioReader(HiddenCells.without(pages.cells(index), notes), new GraphTables(budget, notes))
                .read(notes);
        Tally unread = new Tally();
        IntStream.range(0, names.size())
                .filter(other -> other != index && mayHaveCorridors(pages, other))
                .forEach(other -> unread.add(() -> Words.quote(names.get(other))));
        unread.reportLeftOut(notes, "other page", "Left out %s of the diagram: %s.");
        return source.onPage(names, index + 1);
    }

    /** A fault in a page that is not read stops nothing. */
    private static boolean mayHaveCorridors(DrawioPages pages, int index) {
        try {
            return pages.hasCorridors(index);
        } catch (BadInputException unreadable) {
            return true;
        }
    }

    private Source read(List<Note> notes) {
        Set<String> touched = new HashSet<>();
        for (Cell cell : cells) {
            if (cell.parent.isEmpty() && !cell.isVertex && !cell.isEdge) {
                cell.data.forEach(tables::fact);
                zoom = number(cell.data.getOrDefault(DrawioMarks.ZOOM, ""));
            } else if (cell.isVertex && !isShape(cell)) {
                edgeLabels
                        .computeIfAbsent(cell.parent, corridor -> new ArrayList<>())
                        .add(label(cell));
            } else if (isCorridor(cell)) {
                touched.addAll(List.of(cell.source, cell.target));
            }
        }
        Tally idle = new Tally();
        Tally counts = new Tally();
        Set<String> taken = new HashSet<>();
        for (Cell cell : cells) {
            if (isShape(cell) && (touched.contains(cell.id) || hasPeople(cell))) {
                room(cell, taken);
            } else if (isShape(cell)) {
                (DrawnLabel.isOnlyPeople(label(cell)) ? counts : idle).add(() -> name(cell));
            }
        }
        Tally dangling = new Tally();
        for (Cell cell : cells) {
            if (isCorridor(cell)) {
                corridor(cell);
            } else if (cell.isEdge) {
                Cell end = byId.get(cell.source.isEmpty() ? cell.target : cell.source);
                dangling.add(() -> end == null || end.id.isEmpty() ? "a free one" : "one at " + name(end));
            }
        }
        idle.report(notes, "shape", "Skipped %s with no corridor and no occupancy: %s.");
        counts.reportLeftOut(
                notes, "text", "Left out the people in %s of no room: %s. Write each in its room's own label.");
        dangling.reportLeftOut(notes, "connector", "Skipped %s not attached to a shape at both ends: %s.");
        return tables.source(Set.of());
    }

    /** The labels of an edge are marked as vertices too. */
    private boolean isShape(@Nullable Cell cell) {
        Cell parent = cell == null ? null : byId.get(cell.parent);
        return cell != null && cell.isVertex && !cell.id.isBlank() && (parent == null || !parent.isEdge);
    }

    private boolean isCorridor(Cell cell) {
        return cell.isEdge && isShape(byId.get(cell.source)) && isShape(byId.get(cell.target));
    }

    /** A caption that ends in "2024–2025" is no room. */
    private boolean hasPeople(Cell cell) {
        String people = DrawnLabel.of(label(cell)).people();
        return (cell.isText ? people.matches(".*[a-zA-Z]") : !people.isEmpty())
                || cell.data.keySet().stream().anyMatch(this::describesRoom);
    }

    private boolean describesRoom(String attribute) {
        return describesRoom.computeIfAbsent(
                attribute,
                name -> name.equals(DrawioMarks.ID)
                        || Stream.of(Role.MIN, Role.MAX, Role.PEOPLE, Role.EXIT)
                                .anyMatch(role -> Headings.rank(role, name) != Headings.NO_MATCH));
    }

    /** A copy of a shape carries the original's data, and so needs another id. */
    private void room(Cell cell, Set<String> taken) {
        String id = cell.data.getOrDefault(DrawioMarks.ID, "");
        if (id.isBlank() || taken.contains(id)) {
            id = readableId(cell, taken);
        }
        if (!taken.add(id) || roomIds.put(cell.id, id) != null) {
            throw new BadInputException(
                    "Two shapes have the id " + Words.quote(id) + ". Delete one, and draw it again.");
        }
        tables.node(id);
        if (!cell.data.containsKey(DrawioMarks.ID) || cell.isHtml) {
            tables.drawnLabel(id, label(cell));
        } else if (!cell.label.equals(DrawioMarks.SHOWS_ID) || !cell.data.containsKey("placeholders")) {
            tables.nodeAttribute(id, GraphTables.LABEL, cell.label);
        }
        Point centre = centre(cell);
        Map<String, String> data = new HashMap<>(cell.data);
        if (!(zoom > 0)) {
            tables.drawnAt(id, centre.x(), centre.y());
        } else if (hasMoved(cell, centre) && Double.isFinite((centre.x() + centre.y()) / zoom)) {
            double shift = number(data.getOrDefault(DrawioMarks.SHIFT, ""));
            double x = (centre.x() - (Math.abs(shift) < Limits.MAX_NUMBER ? shift : 0)) / zoom;
            data.put("x", Precision.NINE_DECIMALS.format(Double.isFinite(x) ? x : 0));
            data.put("y", Precision.NINE_DECIMALS.format(centre.y() / zoom));
        }
        for (String name : data.keySet().stream().sorted().toList()) {
            if (!Set.of(DrawioMarks.ID, DrawioMarks.WRITTEN_AT, DrawioMarks.SHIFT, "placeholders")
                    .contains(name)) {
                tables.nodeAttribute(id, name, data.getOrDefault(name, ""));
            }
        }
    }

    /** Reports and plans show ids, so a label or a number replaces the random ones that draw.io makes. */
    private String readableId(Cell cell, Set<String> taken) {
        if (!RANDOM_ID.matcher(cell.id).matches()) {
            return cell.id;
        }
        return Stream.concat(
                        label(cell)
                                .lines()
                                .map(Texts::trim)
                                .filter(line -> !line.isEmpty())
                                .limit(1),
                        Stream.of("shape " + (taken.size() + 1)))
                .filter(id -> !taken.contains(id) && !byId.containsKey(id) && !statedIds.contains(id))
                .findFirst()
                .orElse(cell.id);
    }

    private static boolean hasMoved(Cell cell, Point centre) {
        String[] written = cell.data.getOrDefault(DrawioMarks.WRITTEN_AT, "").split(" ", 2);
        return written.length < 2 || !(new Point(number(written[0]), number(written[1])).distanceTo(centre) < UNMOVED);
    }

    private void corridor(Cell cell) {
        tables.edge(roomIds.getOrDefault(cell.source, ""), roomIds.getOrDefault(cell.target, ""));
        List<String> labels = new ArrayList<>(List.of(label(cell)));
        labels.addAll(edgeLabels.getOrDefault(cell.id, List.of()));
        edgeLabels.remove(cell.id);
        tables.edgeLabels(labels);
        cell.data.forEach(tables::edgeAttribute);
    }

    /** A shape's geometry is relative to the group or container that holds it. */
    private Point centre(Cell cell) {
        Point centre = new Point(cell.width / 2, cell.height / 2);
        for (Cell holder : lineage(cell)) {
            centre = holder.isVertex ? centre.plus(holder.x, holder.y) : centre;
        }
        return centre;
    }

    private List<Cell> lineage(Cell cell) {
        List<Cell> lineage = new ArrayList<>();
        for (Cell next = cell; next != null; next = next.parent.isEmpty() ? null : byId.get(next.parent)) {
            lineage.add(next);
            ImportBudget.requireShallow(lineage.size());
        }
        return lineage;
    }

    private String label(Cell cell) {
        String text = cell.label;
        if (cell.data.containsKey("placeholders") && text.length() <= LONGEST_FILLED_LABEL) {
            text = PLACEHOLDER
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(lineage(cell).stream()
                            .map(holder -> holder.data.getOrDefault(found.group(1), ""))
                            .filter(value -> !value.isEmpty() && value.length() <= LONGEST_FILLED_LABEL)
                            .findFirst()
                            .orElse(found.group())));
            text = text.substring(0, Math.min(text.length(), LONGEST_FILLED_LABEL));
        }
        return cell.isHtml ? Texts.fromHtml(text) : text;
    }

    private String name(Cell cell) {
        String label = Texts.trim(label(cell));
        return label.isEmpty() ? "a shape with no label" : Words.quote(label);
    }

    private static double number(String text) {
        Numeral numeral = Numeral.of(text);
        return numeral == null ? Double.NaN : numeral.withPoint();
    }
}
