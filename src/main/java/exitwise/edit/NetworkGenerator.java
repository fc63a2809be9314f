package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Limits;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Makes random trees for classes and benchmarks. A shape, size and seed give the same tree on every machine. */
public final class NetworkGenerator {
    public enum Shape {
        /** Each room hangs on any earlier one, which makes a shallow, bushy tree. */
        RANDOM,
        /** Each room hangs on one of the eight before it. */
        DEEP,
        PATH,
        BINARY,
        /** Twenty-five paths that meet in one room. */
        SPIDER,
        /** A stair with a corridor of junctions on each floor, and a room at each junction. Some may be empty. */
        TOWER,
        /** A path of identical rooms, so that ties are everywhere. */
        UNIFORM
    }

    private static final Settings SETTINGS = Settings.BUILDING.withCapacity(1.3);
    private static final int DEEP_REACH = 8;
    private static final int SPIDER_LEGS = 25;
    private static final double SHARE_THAT_MAY_BE_EMPTY = 0.3;

    private final Shape shape;
    private final int perFloor;
    private final Random random;

    private NetworkGenerator(Shape shape, int size, long seed) {
        this.shape = shape;
        perFloor = verticesPerFloor(size);
        random = new Random(seed);
    }

    /** Returns a tree with k = 1 and no positions. Each edge runs from an earlier vertex to a later one. */
    public static Building generate(Shape shape, int size, long seed) {
        if (size < 1 || size > Limits.MAX_VERTICES) {
            throw new BadInputException(
                    "The size is " + size + ". Give a whole number from 1 to " + Limits.MAX_VERTICES + ".");
        }
        NetworkGenerator generator = new NetworkGenerator(shape, size, seed);
        List<Room> rooms = new ArrayList<>(size);
        List<Corridor> corridors = new ArrayList<>(size);
        for (int v = 0; v < size; v++) {
            rooms.add(generator.vertex(v));
            if (v > 0) {
                String parent = rooms.get(generator.parent(v)).id();
                corridors.add(Corridor.of(parent, rooms.get(v).id(), generator.length()));
            }
        }
        String name = shape.name().toLowerCase(Locale.ROOT) + "-" + size + "-" + seed;
        return Building.of(SETTINGS, rooms, corridors).withName(name);
    }

    /** A tower's vertices come floor by floor from the stair outward, each junction followed by its room. */
    static int verticesPerFloor(int size) {
        return 2 * Math.max(2, (int) Math.sqrt(size));
    }

    private Room vertex(int v) {
        String id = "v" + v;
        if (shape == Shape.UNIFORM) {
            return Room.of(id, 5, 20);
        }
        if (shape == Shape.TOWER && v % 2 == 0) {
            return Room.junction(id);
        }
        int min = between(1, 20);
        int max = min + between(0, 40);
        boolean mayBeEmpty = shape == Shape.TOWER && random.nextDouble() < SHARE_THAT_MAY_BE_EMPTY;
        return Room.of(id, mayBeEmpty ? 0 : min, max);
    }

    private int parent(int v) {
        return switch (shape) {
            case RANDOM -> between(0, v - 1);
            case DEEP -> between(Math.max(0, v - DEEP_REACH), v - 1);
            case PATH, UNIFORM -> v - 1;
            case BINARY -> (v - 1) / 2;
            case SPIDER -> Math.max(0, v - SPIDER_LEGS);
            case TOWER -> v % perFloor == 0 ? v - perFloor : v - 2 + v % 2;
        };
    }

    private double length() {
        return shape == Shape.UNIFORM ? 10 : between(20, shape == Shape.PATH ? 900 : 300) / 10.0;
    }

    private int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }
}
