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
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How far a file can be read with the choices made so far. Making one takes too long for the JavaFX thread.
 *
 * @param draft its tables; null if it cannot be read at all
 * @param ready its building; null if there is a problem
 * @param problem what stands in the way; empty if nothing does
 */
record Preview(@Nullable Draft draft, @Nullable Ready ready, String problem) {
    /**
     * A building that is ready to import.
     *
     * @param flaws what keeps it from having a plan, in words; empty if nothing does
     * @param cut what would make it a tree; null if it is one, or if only its rooms are imported
     */
    record Ready(
            Building building,
            List<String> notes,
            boolean hasExactRooms,
            String flaws,
            @Nullable Repair cut) {}

    /** Reads a building, lays it out, and names it after its file if it has no name. */
    static Preview of(Path file, ImportOptions options) {
        return of(() -> Importer.draft(file, options), result -> ready(file, result));
    }

    /** Reads a room table into a building. */
    static Preview ofRooms(Building building, Path file, ImportOptions options) {
        return of(
                () -> Importer.roomsFor(building, file, options),
                result -> new Ready(result.building(), notes(result), result.hasExactRooms(), "", null));
    }

    private static Preview of(Supplier<Draft> read, Function<Draft.Result, Ready> finish) {
        Draft draft = null;
        try {
            draft = read.get();
            return new Preview(draft, finish.apply(draft.build()), "");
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
        Repair cut = Repair.keepLargestPiece(building);
        return new Ready(
                building,
                notes(result),
                result.hasExactRooms(),
                Flaws.of(building).summary(),
                cut.sentences().isEmpty() ? null : cut);
    }

    private static List<String> notes(Draft.Result result) {
        return result.notes().stream().map(Note::text).toList();
    }
}
