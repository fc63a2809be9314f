package exitwise.ui.importing;

import exitwise.graph.Flaws;
import exitwise.graph.Repair;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.read.ChoiceNeededException;
import exitwise.io.read.Draft;
import exitwise.io.read.ImportOptions;
import exitwise.io.read.Importer;
import exitwise.io.read.Note;
import exitwise.model.BadInputException;
import exitwise.model.Network;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a file can be read with the choices made so far.
 *
 * @param draft its tables; null if it cannot be read at all
 * @param building its network; null if there is a problem
 * @param problem what stands in the way; empty if nothing does
 */
record Preview(@Nullable Draft draft, @Nullable Building building, String problem) {
    /**
     * A network that is ready to import.
     *
     * @param network laid out, and named after its file if it has no name
     * @param flaws its loops and loose pieces in words, if it has any
     * @param repair what would make it a tree; null if it is one
     */
    record Building(
            Network network,
            List<String> notes,
            boolean hasExactRooms,
            String flaws,
            @Nullable Repair repair) {}

    /** Reads the file, which takes too long for the JavaFX thread. */
    static Preview of(Path file, ImportOptions options) {
        Draft draft = null;
        try {
            draft = Importer.draft(file, options);
            return new Preview(draft, building(file, draft.build()), "");
        } catch (ChoiceNeededException e) {
            return new Preview(draft, null, e.problem());
        } catch (BadInputException e) {
            return new Preview(draft, null, String.valueOf(e.getMessage()));
        }
    }

    private static Building building(Path file, Draft.Result result) {
        Network network = AutoLayout.complete(result.network());
        if (network.name().isBlank()) {
            network = network.withName(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        }
        Flaws flaws = Flaws.of(network);
        return new Building(
                network,
                result.notes().stream().map(Note::text).toList(),
                result.hasExactRooms(),
                flaws.summary(),
                flaws.isNone() ? null : Repair.keepLargestPiece(network));
    }
}
