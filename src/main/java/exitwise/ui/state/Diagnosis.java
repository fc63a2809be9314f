package exitwise.ui.state;

import exitwise.edit.Document;
import exitwise.graph.Flaws;
import exitwise.graph.Repair;
import exitwise.model.Building;
import exitwise.model.NotATreeException;
import exitwise.model.graph.Adjacency;
import exitwise.model.graph.TreeCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Why a drawing is not yet a tree, and the ways to make it one. Indices are those of {@code building}.
 *
 * @param building the drawing
 * @param flaws its loops and pieces
 * @param remedies the repairs on offer, the mildest first
 */
public record Diagnosis(Building building, Flaws flaws, List<Remedy> remedies) {
    /** A repair with its name, and the sentences that say what it changes. */
    public record Remedy(String name, Repair repair, String effect) {
        Remedy(String name, Repair repair) {
            this(name, repair, String.join(" ", repair.sentences()));
        }
    }

    /** Returns a value that follows the document from the background, and is null while there is no flaw. */
    static ReadOnlyObjectProperty<@Nullable Diagnosis> following(Document document, Tasks tasks) {
        ReadOnlyObjectWrapper<@Nullable Diagnosis> latest = new ReadOnlyObjectWrapper<>();
        CoalescingRunner checking = new CoalescingRunner(tasks);
        document.addListener(change -> {
            Building building = document.building();
            if (change == Document.Change.OPENED) {
                checking.cancel();
                latest.set(null);
            }
            if (change != Document.Change.SAVED) {
                checking.run(() -> of(building), found -> latest.set(found.orElse(null)));
            }
        });
        return latest.getReadOnlyProperty();
    }

    private static Optional<Diagnosis> of(Building building) {
        if (building.rooms().isEmpty() || isTree(building)) {
            return Optional.empty();
        }
        Flaws flaws = Flaws.of(building);
        List<Remedy> remedies = new ArrayList<>();
        if (flaws.loops() > 0) {
            remedies.add(new Remedy(flaws.loops() == 1 ? "Cut the loop" : "Cut the loops", Repair.cutLoops(building)));
        }
        if (flaws.pieces().size() > 1) {
            remedies.add(new Remedy("Join the pieces", Repair.joinPieces(building)));
            remedies.add(new Remedy("Keep the largest piece", Repair.keepLargestPiece(building)));
        }
        return Optional.of(new Diagnosis(building, flaws, remedies));
    }

    /** Far quicker than finding the flaws, and after most edits there are none. */
    private static boolean isTree(Building building) {
        try {
            TreeCheck.require(building.network(), new Adjacency(building.network()));
            return true;
        } catch (NotATreeException e) {
            return false;
        }
    }
}
