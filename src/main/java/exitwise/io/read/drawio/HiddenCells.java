package exitwise.io.read.drawio;

import exitwise.io.Words;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.drawio.DrawioPages.Cell;
import exitwise.io.read.source.DrawnLabel;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes out of a page what draw.io does not show: hidden layers and cells, all that is in them, and their connectors. */
final class HiddenCells {
    private final Map<String, Cell> byId = new HashMap<>();

    private HiddenCells(List<Cell> cells) {
        cells.forEach(cell -> byId.putIfAbsent(cell.id, cell));
    }

    /** Returns the cells that show, and reports the others. */
    static List<Cell> without(List<Cell> cells, List<Note> notes) {
        HiddenCells hidden = new HiddenCells(cells);
        List<Cell> shown = new ArrayList<>();
        Set<String> layers = new LinkedHashSet<>();
        Tally shapes = new Tally();
        Tally connectors = new Tally();
        for (Cell cell : cells) {
            Cell hider = hidden.hider(cell.id);
            if (hider == null
                    && (!cell.isEdge || (hidden.hider(cell.source) == null && hidden.hider(cell.target) == null))) {
                shown.add(cell);
                continue;
            }
            if (hider != null && !hider.isVertex && !hider.isEdge && (cell.isVertex || cell.isEdge)) {
                layers.add(hider.label.isBlank() ? "Background" : hider.label);
            }
            if (cell.isEdge) {
                connectors.add(() -> hidden.name(cell.source) + " – " + hidden.name(cell.target));
            } else if (cell.isVertex && !hidden.byId.getOrDefault(cell.parent, cell).isEdge) {
                shapes.add(() -> hidden.name(cell.id));
            }
        }
        if (!layers.isEmpty()) {
            notes.add(new Note("Skipped the hidden layer" + (layers.size() == 1 ? " " : "s ") + Words.quoteAll(layers)
                    + ". Show in draw.io whatever is part of the building."));
        }
        shapes.reportLeftOut(notes, "hidden shape", "Left out %s of the diagram: %s.");
        connectors.reportLeftOut(notes, "hidden connector", "Left out %s of the diagram: %s.");
        return shown;
    }

    /** Returns the cell, or the holder of it, that is hidden. */
    private @Nullable Cell hider(String id) {
        int depth = 0;
        Cell cell = id.isEmpty() ? null : byId.get(id);
        while (cell != null && !cell.isHidden) {
            ImportBudget.requireShallow(++depth);
            cell = cell.parent.isEmpty() ? null : byId.get(cell.parent);
        }
        return cell;
    }

    private String name(String id) {
        Cell cell = byId.get(id);
        if (cell == null || cell.label.isBlank()) {
            return "no label";
        }
        String label =
                cell.label.equals(DrawioMarks.SHOWS_ID) ? cell.data.getOrDefault(DrawioMarks.ID, "") : cell.label;
        DrawnLabel drawn = DrawnLabel.of(cell.isHtml ? Texts.fromHtml(label) : label);
        return cell.data.entrySet().stream()
                .filter(data -> Stream.of(Role.MAX, Role.PEOPLE)
                        .anyMatch(role -> Headings.rank(role, data.getKey()) != Headings.NO_MATCH))
                .map(data -> new DrawnLabel(drawn.name(), Words.printable(data.getKey() + " " + data.getValue())))
                .findFirst()
                .orElse(drawn)
                .quoted();
    }
}
