package exitwise.ui.editing;

import exitwise.drawing.Colour;
import exitwise.drawing.Frame;
import exitwise.drawing.Picture;
import exitwise.drawing.Shape;
import exitwise.graph.Repair;
import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.ui.canvas.Overlay;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.state.Diagnosis;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Shows loops and loose pieces where they are, and what a repair would cut, add or drop. */
public final class FlawOverlay implements Overlay {
    private final Workspace workspace;
    private final ObjectProperty<@Nullable Repair> considered = new SimpleObjectProperty<>();

    public FlawOverlay(Workspace workspace, PlanCanvas canvas) {
        this.workspace = workspace;
        workspace.diagnosis().addListener((property, before, after) -> {
            considered.set(null);
            canvas.redrawOverlays();
        });
        considered.addListener((property, before, after) -> canvas.redrawOverlays());
    }

    /** Returns the repair to show. With none, the corridors that would go to open the loops are shown. */
    public ObjectProperty<@Nullable Repair> considered() {
        return considered;
    }

    @Override
    public List<Shape> shapes(Picture picture, Frame frame) {
        Diagnosis diagnosis = workspace.diagnosis().get();
        if (diagnosis == null) {
            return List.of();
        }
        Network network = diagnosis.network();
        Marks flaws = new Marks(picture, frame);
        Colour danger = flaws.palette().danger();
        for (int e : diagnosis.flaws().loopEdges()) {
            flaws.band(network.edges().get(e).from(), network.edges().get(e).to(), danger);
        }
        diagnosis.flaws().pieces().stream()
                .skip(1)
                .flatMap(List::stream)
                .forEach(v -> flaws.ring(network.vertices().get(v).id(), danger.withOpacity(0.6)));
        Repair repair = considered.get();
        if (repair == null && diagnosis.flaws().loops() > 0) {
            repair = diagnosis.remedies().get(0).repair();
        }
        List<Shape> changes = repair == null ? List.of() : changes(repair, picture, frame);
        return Stream.concat(flaws.shapes().stream(), changes.stream()).toList();
    }

    /** Returns the marks of what a repair would cut, add or drop. */
    public static List<Shape> changes(Repair repair, Picture picture, Frame frame) {
        Marks marks = new Marks(picture, frame);
        Network network = repair.before();
        for (int e : repair.cutEdges()) {
            between(marks, network.edges().get(e), (from, to) -> marks.cross(from.toward(to, 0.5)));
        }
        for (Edge edge : repair.addedEdges()) {
            between(
                    marks,
                    edge,
                    (from, to) -> marks.dashes(from, to, marks.palette().accent()));
        }
        for (int v : repair.droppedVertices()) {
            Optional.ofNullable(marks.centre(network.vertices().get(v).id())).ifPresent(marks::cross);
        }
        return marks.shapes();
    }

    private static void between(Marks marks, Edge edge, BiConsumer<Point, Point> mark) {
        Point from = marks.centre(edge.from());
        Point to = marks.centre(edge.to());
        if (from != null && to != null) {
            mark.accept(from, to);
        }
    }
}
