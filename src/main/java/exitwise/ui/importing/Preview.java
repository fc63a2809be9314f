package exitwise.ui.importing;

import exitwise.graph.Flaws;
import exitwise.graph.Repair;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.read.Importer;
import exitwise.io.read.draft.Draft;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Note;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a file can be read with the choices made so far.
 *
 * @param draft its tables; null if it cannot be read at all
 * @param ready its building; null if there is a problem
 * @param problem what stands in the way; empty if nothing does
 */
record Preview(@Nullable Draft draft, @Nullable Ready ready, String problem) {
    /**
     * A building that is ready to import.
     *
     * @param building laid out, and named after its file if it has no name
     * @param flaws its loops and loose pieces in words, if it has any
     * @param repair what would make it a tree; null if it is one
     */
    record Ready(
            Building building,
            List<String> notes,
            boolean hasExactRooms,
            String flaws,
            @Nullable Repair repair) {}

    /** Reads the file, which takes too long for the JavaFX thread. */
    static Preview of(Path file, ImportOptions options) {
        Draft draft = null;
        try {
            draft = Importer.draft(file, options);
            return new Preview(draft, ready(file, draft.build()), "");
        } catch (ChoiceNeededException e) {
            return new Preview(draft, null, e.problem());
        } catch (BadInputException e) {
            return new Preview(draft, null, String.valueOf(e.getMessage()));
        }
    }

    private static Ready ready(Path file, Draft.Result result) {
        Building building = AutoLayout.complete(result.building());
        if (building.name().isBlank()) {
            building = building.withName(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        }
        Flaws flaws = Flaws.of(building);
        return new Ready(
                building,
                result.notes().stream().map(Note::text).toList(),
                result.hasExactRooms(),
                flaws.summary(),
                flaws.isNone() ? null : Repair.keepLargestPiece(building));
    }
}
