package exitwise.solver.buildings;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Seeded office blocks with loops, widths and stairs. Every floor has the same corridors, on a square raster of bays,
 * with two rooms at each bay. Stairs lead down only, and those of the ground floor lead to the doors.
 */
public final class GeneratedBuildings {
    public enum FloorShape {
        /** One straight corridor, with a stair at each end and in the middle. */
        SLAB,
        /** A corridor round a courtyard, with a stair in each corner. */
        RING,
        /** A spine with three wings, a stair at the end of each and one in the spine. */
        COMB,
        /** Corridors both ways at every fourth bay, with a stair in each corner. */
        GRID
    }

    private record Bay(int x, int y) {
        String on(int floor) {
            return "bay " + floor + "/" + x + "/" + y;
        }
    }

    private final FloorShape shape;
    private final int last;
    private final Random random;
    private final List<Room> rooms = new ArrayList<>();
    private final List<Corridor> corridors = new ArrayList<>();

    private GeneratedBuildings(FloorShape shape, int side, long seed) {
        this.shape = shape;
        last = side - 1;
        random = new Random(seed * 7919 + shape.name().hashCode());
    }

    /** With new exits, only two stairs have a door, and the rest are to be chosen among sites on the ground floor. */
    public static Building of(FloorShape shape, int floors, int side, int newExits, long seed) {
        GeneratedBuildings made = new GeneratedBuildings(shape, side, seed);
        for (int floor = 0; floor < floors; floor++) {
            for (Bay bay : made.bays()) {
                made.addBay(floor, bay);
            }
        }
        List<Bay> stairs = made.stairs();
        int doors = newExits > 0 ? 2 : stairs.size();
        for (int i = 0; i < stairs.size(); i++) {
            made.addStair("stair " + i + "/", stairs.get(i), floors, i < doors);
        }
        List<Bay> sites = made.bays();
        Collections.shuffle(sites, made.random);
        for (Bay site : sites.subList(0, newExits == 0 ? 0 : Math.min(sites.size(), 3 * newExits + 2))) {
            made.addDoor(site.on(0), 4, ExitRule.ALLOWED);
        }
        return Building.of(Settings.BUILDING.withK(doors + newExits), made.rooms, made.corridors)
                .withName(shape.name().toLowerCase(Locale.ROOT) + " " + floors + " x " + side
                        + (newExits > 0 ? ", " + newExits + " new doors" : ""));
    }

    private boolean has(int x, int y) {
        boolean onRim = x == 0 || y == 0 || x == last || y == last;
        return x >= 0
                && y >= 0
                && switch (shape) {
                    case SLAB -> y == 0;
                    case RING -> onRim;
                    case COMB -> y == 0 || x == 0 || x == last / 2 || x == last;
                    case GRID -> onRim || (x % 4 == 0 && x < last - 1) || (y % 4 == 0 && y < last - 1);
                };
    }

    private List<Bay> bays() {
        List<Bay> bays = new ArrayList<>();
        for (int cell = 0; cell < (last + 1) * (last + 1); cell++) {
            if (has(cell / (last + 1), cell % (last + 1))) {
                bays.add(new Bay(cell / (last + 1), cell % (last + 1)));
            }
        }
        return bays;
    }

    private List<Bay> stairs() {
        return switch (shape) {
            case SLAB -> List.of(new Bay(0, 0), new Bay(last / 2, 0), new Bay(last, 0));
            case COMB -> List.of(new Bay(0, last), new Bay(last / 2, last), new Bay(last, last), new Bay(last / 2, 0));
            case RING, GRID -> List.of(new Bay(0, 0), new Bay(last, 0), new Bay(0, last), new Bay(last, last));
        };
    }

    private void addBay(int floor, Bay bay) {
        rooms.add(Room.junction(bay.on(floor)).withExit(ExitRule.FORBIDDEN));
        for (Bay before : List.of(new Bay(bay.x - 1, bay.y), new Bay(bay.x, bay.y - 1))) {
            if (has(before.x, before.y)) {
                corridors.add(Corridor.of(before.on(floor), bay.on(floor), 8).withWidth(tenths(1.5, 2.4)));
            }
        }
        for (String side : List.of(" left", " right")) {
            boolean hall = random.nextInt(25) == 0;
            int most = hall ? 41 + random.nextInt(80) : 2 + random.nextInt(29);
            rooms.add(Room.of(bay.on(floor) + side, random.nextInt(most / 2 + 1), most)
                    .withExit(ExitRule.FORBIDDEN));
            corridors.add(Corridor.of(bay.on(floor) + side, bay.on(floor), tenths(3, 7))
                    .withWidth(hall ? 1.6 : 0.9));
        }
    }

    private void addStair(String name, Bay bay, int floors, boolean hasDoor) {
        double width = tenths(1, 1.8);
        for (int floor = 0; floor < floors; floor++) {
            rooms.add(Room.junction(name + floor).withExit(ExitRule.FORBIDDEN));
            corridors.add(Corridor.of(bay.on(floor), name + floor, 3).withWidth(tenths(0.9, 1.6)));
            if (floor > 0) {
                corridors.add(Corridor.of(name + floor, name + (floor - 1), 9)
                        .withWidth(width)
                        .withStair(true)
                        .withOneWay(true));
            }
        }
        if (hasDoor) {
            addDoor(name + 0, 2, ExitRule.EXISTING);
        }
    }

    private void addDoor(String inside, double length, ExitRule rule) {
        rooms.add(Room.junction("door at " + inside).withExit(rule));
        corridors.add(Corridor.of(inside, "door at " + inside, length).withWidth(tenths(1, 2)));
    }

    private double tenths(double least, double most) {
        return (Math.round(10 * least) + random.nextInt((int) Math.round(10 * (most - least)) + 1)) / 10.0;
    }
}
