package exitwise.ui.state;

import exitwise.drawing.zones.Zones;
import exitwise.edit.Document;
import exitwise.model.Building;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The plans that {@link Plans} has put up for the window to read, kept true to the drawing's names and positions. */
final class PlanBoard {
    final ReadOnlyObjectWrapper<@Nullable Solution> solved = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable Solution> current = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable Solution> shown = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<@Nullable Zones> zones = new ReadOnlyObjectWrapper<>();
    final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    private final Document document;
    private final Tasks.Latest redrawing;

    PlanBoard(Document document, Tasks tasks) {
        this.document = document;
        redrawing = tasks.latest();
    }

    void show(@Nullable Solution solution) {
        zones.set(solution == null ? null : solution.zones());
        shown.set(solution);
        stale.set(false);
    }

    void publish(Solution solution) {
        if (solution.origin().isSolvers()) {
            solved.set(solution.from(Origin.SOLVED));
        }
        show(solution);
        current.set(solution);
        redraw();
    }

    void putBehind(Solution solvers) {
        solved.set(solvers);
        redraw();
    }

    /** The last plan stays in view until the next is known, but can no longer be played or exported. */
    void withdraw() {
        redrawing.cancel();
        current.set(null);
    }

    void outdate() {
        withdraw();
        solved.set(null);
        stale.set(true);
    }

    /** Carries the plans over to the present drawing, which poses the same question. */
    void redraw() {
        record Both(Solution current, @Nullable Solution solved) {}
        redrawing.cancel();
        Building drawing = document.building();
        Solution front = current.get();
        Solution behind = solved.get();
        if (front == null || (isOn(front, drawing) && (behind == null || isOn(behind, drawing)))) {
            return;
        }
        redrawing.run(
                () -> {
                    Solution moved = isOn(front, drawing) ? front : front.on(drawing);
                    return front.origin().isSolvers()
                            ? new Both(moved, moved.from(Origin.SOLVED))
                            : new Both(moved, behind == null ? null : behind.on(drawing));
                },
                both -> {
                    solved.set(both.solved());
                    // A solve that goes on may have shown a better plan meanwhile.
                    if (front.equals(shown.get())) {
                        show(both.current());
                    }
                    current.set(both.current());
                });
    }

    private static boolean isOn(Solution solution, Building drawing) {
        return solution.plan().building().equals(drawing);
    }
}
