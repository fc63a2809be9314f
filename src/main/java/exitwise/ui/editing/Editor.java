package exitwise.ui.editing;

import exitwise.drawing.Look;
import exitwise.edit.Document;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Edge;
import exitwise.model.Limits;
import exitwise.model.Network;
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
    private @Nullable Network draft;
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
    public void apply(String name, UnaryOperator<Network> edit) {
        try {
            workspace.document().apply(name, edit);
        } catch (BadInputException e) {
            workspace.notices().post(String.valueOf(e.getMessage()));
        }
    }

    /** Works out a slow edit in the background, and makes it unless the drawing has changed by then. */
    public void applyLater(String name, String failure, UnaryOperator<Network> edit, Runnable then) {
        Network before = workspace.network();
        workspace.tasks().run("Working", failure, () -> edit.apply(before), after -> {
            if (workspace.network().equals(before)) {
                workspace.document().apply(name, network -> after);
                then.run();
            } else {
                workspace.notices().post(failure + ", because the drawing changed meanwhile. Try again.");
            }
        });
    }

    public void select(Selection selection) {
        workspace.selection().set(selection.within(workspace.network()));
    }

    /** Pans to the selection, unless it is in view. */
    public void revealSelection() {
        selection().withEnds().stream()
                .findFirst()
                .ifPresent(id ->
                        canvas.reveal(Structure.position(workspace.network().vertex(id))));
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
    void preview(@Nullable Network drawing) {
        draft = drawing;
        show();
    }

    /**
     * Returns the document's network, ready to be drawn on. One that is drawn to a scale it does not state, as an
     * import may be, is given that scale, so that new corridors measure like the old.
     */
    Network toScale() {
        Network network = workspace.network();
        double seen = canvas.picture().metresPerUnit().orElse(network.scale());
        return Math.abs(seen / network.scale() - 1) > 0.2 && seen > 0 && seen <= Limits.MAX_NUMBER
                ? network.withScale(seen)
                : network;
    }

    void split(Edge edge, Point near) {
        apply("Split Corridor", network -> Structure.split(network, edge, near));
        select(Selection.ofVertex(Structure.newest(workspace.network()).id()));
    }

    private void follow(Document.Change change) {
        if (change == Document.Change.SAVED) {
            return;
        }
        canvas.cancelGesture();
        show();
        boolean blank = workspace.network().vertices().isEmpty();
        if (change == Document.Change.OPENED) {
            use(blank ? Mode.ROOM : Mode.SELECT);
            canvas.fit();
        } else if (mode.get() != Mode.SELECT) {
            canvas.holdView();
        }
    }

    private void show() {
        canvas.show(
                draft == null ? workspace.network() : draft,
                workspace.plans().zones().get());
    }
}
