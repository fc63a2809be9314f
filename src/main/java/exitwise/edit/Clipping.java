package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A copied part of a drawing, such as a wing or a floor.
 *
 * @param rooms the copied vertices
 * @param corridors every edge between two of them
 * @param scale the metres in a unit of the drawing that they came from
 */
public record Clipping(List<Room> rooms, List<Corridor> corridors, double scale) {
    /** Copies the selected vertices, the ends of the selected edges, and the corridors between all those. */
    public static Clipping of(Building building, Selection selection) {
        Set<String> ids = selection.withEnds(building);
        return new Clipping(
                building.rooms().stream()
                        .filter(room -> ids.contains(room.id()))
                        .toList(),
                building.corridors().stream()
                        .filter(corridor -> ids.contains(corridor.from()) && ids.contains(corridor.to()))
                        .toList(),
                building.scale());
    }

    /** Returns the mean of the positions. */
    public Point centre() {
        return new Point(
                rooms.stream()
                        .mapToDouble(room -> Structure.position(room).x())
                        .average()
                        .orElse(0),
                rooms.stream()
                        .mapToDouble(room -> Structure.position(room).y())
                        .average()
                        .orElse(0));
    }

    /** Adds a copy around the given place, with ids and labels of its own and at its true size. It comes last. */
    public Building pasteInto(Building building, Point place) {
        Names names = new Names(building);
        Point centre = centre();
        double factor = scale / building.scale();
        Map<String, String> newIds = new HashMap<>();
        List<Room> allVertices = new ArrayList<>(building.rooms());
        for (Room room : rooms) {
            Point old = Structure.position(room);
            String id = names.fresh(room.id());
            newIds.put(room.id(), id);
            allVertices.add(room.withId(id)
                    .withLabel(room.label().isEmpty() ? "" : names.fresh(room.label()))
                    .withPosition(Structure.rounded(
                            place.plus((old.x() - centre.x()) * factor, (old.y() - centre.y()) * factor))));
        }
        List<Corridor> allEdges = new ArrayList<>(building.corridors());
        for (Corridor corridor : corridors) {
            allEdges.add(corridor.copyBetween(
                    Objects.requireNonNull(newIds.get(corridor.from())),
                    Objects.requireNonNull(newIds.get(corridor.to()))));
        }
        return Values.withEnoughExits(building.withGraph(allVertices, allEdges));
    }
}
