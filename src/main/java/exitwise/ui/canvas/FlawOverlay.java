package exitwise.ui.canvas;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.graph.Repair;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.ui.state.Diagnosis;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Shows what keeps a drawing from having a plan where it is, and what a repair would change. */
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

    /** Returns the repair to show, if any. */
    public ObjectProperty<@Nullable Repair> considered() {
        return considered;
    }

    @Override
    public List<Shape> shapes(Picture picture, Frame frame) {
        Diagnosis diagnosis = workspace.diagnosis().get();
        if (diagnosis == null) {
            return List.of();
        }
        Building building = diagnosis.building();
        Marks flaws = new Marks(picture, frame);
        Colour danger = flaws.palette().danger();
        for (List<Integer> group : diagnosis.flaws().parallel()) {
            band(flaws, building.corridors().get(group.get(0)), danger);
        }
        Stream.concat(diagnosis.flaws().loosePlaces().stream(), diagnosis.flaws().trapped().stream())
                .forEach(v -> flaws.ring(building.rooms().get(v).id(), danger.withOpacity(0.6)));
        Repair repair = considered.get();
        List<Shape> changes = repair == null ? List.of() : changes(repair, picture, frame);
        return Stream.concat(flaws.shapes().stream(), changes.stream()).toList();
    }

    /** Returns the marks of what a repair would cut, add, change or drop. */
    public static List<Shape> changes(Repair repair, Picture picture, Frame frame) {
        Marks marks = new Marks(picture, frame);
        Building building = repair.before();
        for (int e : repair.cutEdges()) {
            between(marks, building.corridors().get(e), (from, to) -> marks.cross(from.toward(to, 0.5)));
        }
        for (Corridor corridor : repair.addedEdges()) {
            between(
                    marks,
                    corridor,
                    (from, to) -> marks.dashes(from, to, marks.palette().accent()));
        }
        for (int e : repair.changedEdges()) {
            band(marks, building.corridors().get(e), marks.palette().accent());
        }
        for (int v : repair.droppedVertices()) {
            Optional.ofNullable(marks.centre(building.rooms().get(v).id())).ifPresent(marks::cross);
        }
        return marks.shapes();
    }

    private static void band(Marks marks, Corridor corridor, Colour colour) {
        marks.band(corridor.from(), corridor.to(), colour);
    }

    private static void between(Marks marks, Corridor corridor, BiConsumer<Point, Point> mark) {
        Point from = marks.centre(corridor.from());
        Point to = marks.centre(corridor.to());
        if (from != null && to != null) {
            mark.accept(from, to);
        }
    }
}
