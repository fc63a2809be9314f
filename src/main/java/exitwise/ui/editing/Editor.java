package exitwise.ui.editing;

import exitwise.drawing.style.Look;
import exitwise.edit.Document;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Limits;
import exitwise.model.Point;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.state.Workspace;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Joins the main canvas to the document: it shows every change, and holds what the tools and commands share. */
public final class Editor {
    /** What the user can begin to type over a selection. */
    public interface Fields {
        void typeOver(String text);

        void rename();
    }

    private final Workspace workspace;
    private final PlanCanvas canvas;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.SELECT);
    private final Grid grid;
    private @Nullable Building draft;
    private @Nullable Fields fields;

    public Editor(Workspace workspace, PlanCanvas canvas) {
        this.workspace = workspace;
        this.canvas = canvas;
        grid = new Grid(workspace, canvas);
        workspace.document().addListener(this::follow);
        workspace.plans().zones().addListener((property, before, after) -> show());
        workspace.plans().stale().subscribe(stale -> canvas.setOption(Look.Option.FADED, stale));
        workspace.selection().addListener((property, before, after) -> canvas.redrawOverlays());
        canvas.addOverlay(new SelectionOverlay(workspace));
        mode.subscribe(
                chosen -> canvas.tool().set(chosen == Mode.SELECT ? new SelectTool(this) : new DrawTool(this, chosen)));
        CanvasKeys.install(this);
        use(Mode.ROOM);
    }

    public Workspace workspace() {
        return workspace;
    }

    public PlanCanvas canvas() {
        return canvas;
    }

    public ReadOnlyProperty<Mode> mode() {
        return mode;
    }

    public void use(Mode chosen) {
        canvas.borrowedTool().set(null);
        mode.set(chosen);
    }

    public void setFields(Fields fields) {
        this.fields = fields;
    }

    /** Backs out of one thing: a gesture, a borrowed tool, the selection, or the drawing tool. */
    public void escape() {
        if (canvas.cancelGesture()) {
            return;
        }
        if (canvas.borrowedTool().get() != null) {
            canvas.borrowedTool().set(null);
        } else if (!selection().isEmpty()) {
            select(Selection.NONE);
        } else {
            mode.set(Mode.SELECT);
        }
    }

    /** Makes an edit as one undo step. If it is refused, a notice says why. */
    public void apply(String name, UnaryOperator<Building> edit) {
        try {
            workspace.document().apply(name, edit);
        } catch (BadInputException e) {
            workspace.notices().post(String.valueOf(e.getMessage()));
        }
    }

    /** Works out a slow edit in the background, and makes it unless the drawing has changed by then. */
    public void applyLater(String name, String failure, UnaryOperator<Building> edit, Runnable then) {
        Building before = workspace.building();
        workspace.tasks().run("Working", failure, () -> edit.apply(before), after -> {
            if (workspace.building().equals(before)) {
                workspace.document().apply(name, building -> after);
                then.run();
            } else {
                workspace.notices().post(failure + ", because the drawing changed meanwhile. Try again.");
            }
        });
    }

    public void select(Selection selection) {
        workspace.selection().set(selection.within(workspace.building()));
    }

    /** Pans to the selection, unless it is in view. */
    public void revealSelection() {
        selection().withEnds(workspace.building()).stream()
                .findFirst()
                .ifPresent(id ->
                        canvas.reveal(Structure.position(workspace.building().room(id))));
    }

    Selection selection() {
        return workspace.selection().get();
    }

    Grid grid() {
        return grid;
    }

    Optional<Fields> fields() {
        return Optional.ofNullable(fields);
    }

    /** Shows a drawing in place of the document's while a gesture lasts; null goes back. */
    void preview(@Nullable Building drawing) {
        draft = drawing;
        show();
    }

    /**
     * Returns the document's building, ready to be drawn on. One that is drawn to a scale it does not state, as an
     * import may be, is given that scale, so that new corridors measure like the old.
     */
    Building toScale() {
        Building building = workspace.building();
        double seen = canvas.picture().metresPerUnit().orElse(building.scale());
        return Math.abs(seen / building.scale() - 1) > 0.2 && seen > 0 && seen <= Limits.MAX_NUMBER
                ? building.withScale(seen)
                : building;
    }

    void split(Corridor corridor, Point near) {
        apply("Split Corridor", building -> Structure.split(building, corridor, near));
        select(Selection.ofRoom(Structure.newest(workspace.building()).id()));
    }

    private void follow(Document.Change change) {
        if (change == Document.Change.SAVED) {
            return;
        }
        canvas.cancelGesture();
        show();
        boolean blank = workspace.building().rooms().isEmpty();
        if (change == Document.Change.OPENED) {
            use(blank ? Mode.ROOM : Mode.SELECT);
            canvas.fit();
        } else if (mode.get() != Mode.SELECT) {
            canvas.holdView();
        }
    }

    private void show() {
        canvas.show(
                draft == null ? workspace.building() : draft,
                workspace.plans().zones().get());
    }
}
