package exitwise.io;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Criteria;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routing;
import exitwise.model.Settings;
import exitwise.model.WallText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one network object, alone in its file or inside a plan. */
final class BuildingJsonWriter {
    private final JsonOutput out;

    BuildingJsonWriter(JsonOutput out) {
        this.out = out;
    }

    void write(Building building) throws IOException {
        out.openSpread('{');
        JsonHeader.write(out, JsonHeader.NETWORK, needsVersion2(building) ? 2 : 1);
        textIfAny("name", building.name());
        textIfAny("description", building.description());
        write(building.settings());
        numberIfAny("delay", building.delay() == 0 ? null : building.delay());
        numberIfAny("scale", building.scale() == 1 ? null : building.scale());
        out.key("vertices").openSpread('[');
        for (Room room : building.rooms()) {
            write(room);
        }
        out.close(']');
        out.key("edges").openSpread('[');
        for (Corridor corridor : building.corridors()) {
            write(corridor);
        }
        out.close(']');
        writePapers(building);
        if (listsFloors(building)) {
            out.key("floors").openSpread('[');
            for (Floor floor : building.floors()) {
                write(floor);
            }
            out.close(']');
        } else {
            floorPlanIfAny(building.floors().get(0));
        }
        out.close('}');
    }

    /** An older Exitwise refuses version 2 by name, where it would ignore a width and give a wrong time. */
    private static boolean needsVersion2(Building building) {
        return building.delay() != 0
                || listsFloors(building)
                || !building.corridors().stream().allMatch(Corridor::isPlain)
                || building.rooms().stream()
                        .anyMatch(room -> room.delay() != null
                                || !room.floor().isEmpty()
                                || !room.outline().isEmpty());
    }

    private static boolean listsFloors(Building building) {
        return building.floors().size() > 1
                || !building.floors().get(0).withFloorPlan(null).equals(Floor.ONLY);
    }

    private void write(Settings settings) throws IOException {
        out.key("capacity").number(settings.capacity());
        numberIfAny("speed", settings.speed());
        out.key("k").literal(Integer.toString(settings.k()));
        out.key("sinks").word(settings.sinks());
        out.key("cost").word(settings.cost());
        out.key("emptyRooms").word(settings.emptyRooms());
    }

    private void write(Room room) throws IOException {
        out.open('{');
        out.key("id").text(room.id());
        textIfAny("label", room.label());
        out.key("min").number(room.min());
        out.key("max").number(room.max());
        if (room.exit() != ExitRule.ALLOWED) {
            out.key("exit").word(room.exit());
        }
        textIfAny("use", room.use());
        numberIfAny("delay", room.delay());
        textIfAny("floor", room.floor());
        Point position = room.position();
        if (position != null) {
            out.key("x").number(position.x());
            out.key("y").number(position.y());
        }
        if (!room.outline().isEmpty()) {
            out.key("outline").open('[');
            for (Point corner : room.outline()) {
                out.open('[');
                out.number(corner.x());
                out.number(corner.y());
                out.close(']');
            }
            out.close(']');
        }
        out.close('}');
    }

    private void write(Corridor corridor) throws IOException {
        out.open('{');
        out.key("from").text(corridor.from());
        out.key("to").text(corridor.to());
        out.key("length").number(corridor.length());
        flagIfSet("followsDrawing", corridor.followsDrawing());
        numberIfAny("width", corridor.width());
        numberIfAny("capacity", corridor.capacity());
        numberIfAny("speed", corridor.speed());
        flagIfSet("stair", corridor.isStair());
        flagIfSet("oneWay", corridor.isOneWay());
        flagIfSet("closed", corridor.isClosed());
        out.close('}');
    }

    private void writePapers(Building building) throws IOException {
        Routing kept = building.keptPlan();
        if (kept != null) {
            out.key("plan").openSpread('{');
            SinksJson.write(kept, !kept.next().isEmpty(), on -> Precision.FULL.format(on.offset()), out.key("sinks"));
            out.close('}');
        }
        Criteria criteria = building.criteria();
        if (!criteria.equals(Criteria.NONE)) {
            out.key("limits").open('{');
            numberIfAny("maxWalk", criteria.maxWalk());
            numberIfAny("maxWithoutChoice", criteria.maxWithoutChoice());
            numberIfAny("maxTime", criteria.maxTime());
            out.close('}');
        }
        WallText wall = building.wallText();
        if (!wall.equals(WallText.NONE)) {
            out.key("wall").open('{');
            textIfAny("assemblyPoint", wall.assemblyPoint());
            textIfAny("emergencyNumber", wall.emergencyNumber());
            textIfAny("instructions", wall.instructions());
            if (!wall.turns().isEmpty()) {
                out.key("turns").open('{');
                for (String id : wall.turns().keySet()) {
                    out.key(id).number((double) wall.turn(id));
                }
                out.close('}');
            }
            out.close('}');
        }
        if (!building.leftOut().isEmpty()) {
            out.key("leftOut").texts(building.leftOut());
        }
    }

    private void write(Floor floor) throws IOException {
        out.open('{');
        out.key("id").text(floor.id());
        textIfAny("name", floor.label());
        floorPlanIfAny(floor);
        out.close('}');
    }

    private void floorPlanIfAny(Floor floor) throws IOException {
        FloorPlan floorPlan = floor.floorPlan();
        if (floorPlan != null) {
            out.key("floorPlan").open('{');
            out.key("x").number(floorPlan.x());
            out.key("y").number(floorPlan.y());
            out.key("width").number(floorPlan.width());
            out.key("height").number(floorPlan.height());
            out.key("opacity").number(floorPlan.opacity());
            out.key("image").text(floorPlan.image());
            out.close('}');
        }
    }

    private void textIfAny(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            out.key(key).text(text);
        }
    }

    private void numberIfAny(String key, @Nullable Double number) throws IOException {
        if (number != null) {
            out.key(key).number(number);
        }
    }

    private void flagIfSet(String key, boolean set) throws IOException {
        if (set) {
            out.key(key).literal("true");
        }
    }
}
