package exitwise.flow;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.EmptyRooms;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small seeded tree with an arbitrary plan and scenario: sinks on edges, doorways and empty rooms included. */
public record RandomRun(Building building, List<Sink> sinks, Scenario scenario) {
    /** Everything takes whole seconds, at one person a second, so events often coincide. */
    public static RandomRun whole(long seed) {
        return make(new Random(seed), Settings.of(1), 1);
    }

    /** Lengths and weights are in tenths, at a real speed and capacity, so sums get rounded. */
    public static RandomRun decimal(long seed) {
        return make(new Random(seed), Settings.BUILDING, 10);
    }

    /** Each corridor has its own capacity and speed, and rooms have delays; on even seeds, in round numbers. */
    public static RandomRun varied(long seed) {
        RandomRun plain = seed % 2 == 0 ? whole(seed) : decimal(seed);
        Random random = new Random(~seed);
        Building building = plain.building
                .withDelay(random.nextInt(3))
                .withEachRoom(room -> random.nextInt(3) == 0 ? room.withDelay((double) random.nextInt(15)) : room)
                .withEachCorridor(corridor -> seed % 2 == 0
                        ? corridor.withCapacity(1.0 + random.nextInt(3)).withSpeed(random.nextBoolean() ? 1 : 0.5)
                        : corridor.withWidth(0.6 + random.nextInt(20) / 10.0).withStair(random.nextInt(4) == 0));
        return new RandomRun(building, plain.sinks, plain.scenario);
    }

    public Simulation simulate() {
        return new Simulation(Routes.of(building, sinks), scenario);
    }

    private static RandomRun make(Random random, Settings settings, int parts) {
        int n = 1 + random.nextInt(24);
        int reach = 1 + random.nextInt(n);
        int crowd = (random.nextBoolean() ? 3 : 12) * parts;
        List<Room> rooms = new ArrayList<>();
        List<Corridor> corridors = new ArrayList<>();
        List<List<Integer>> blocks = new ArrayList<>();
        int[] zone = new int[n];
        double[] weights = new double[n];
        for (int v = 0; v < n; v++) {
            int max = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(crowd);
            int min = random.nextBoolean() ? 0 : random.nextInt(max + 1);
            rooms.add(Room.of("v" + v, min / (double) parts, max / (double) parts));
            weights[v] = (random.nextInt(3) == 0 ? min : max) / (double) parts;
            int parent = v == 0 ? 0 : v - 1 - random.nextInt(Math.min(v, reach));
            if (v > 0) {
                double length = random.nextInt(5) == 0 ? 0 : (1 + random.nextInt(9 * parts)) / (double) parts;
                corridors.add(Corridor.of("v" + v, "v" + parent, length));
            }
            zone[v] = v == 0 || random.nextInt(9) == 0 ? blocks.size() : zone[parent];
            if (zone[v] == blocks.size()) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(zone[v]).add(v);
        }
        List<Sink> sinks =
                blocks.stream().map(block -> sink(block, corridors, random)).toList();
        Settings chosen = settings.withK(sinks.size())
                .withSinks(SinkMode.ANYWHERE)
                .withEmptyRooms(random.nextBoolean() ? EmptyRooms.CHECKED : EmptyRooms.SKIPPED);
        return new RandomRun(Building.of(chosen, rooms, corridors), sinks, Scenario.of(weights));
    }

    private static Sink sink(List<Integer> block, List<Corridor> corridors, Random random) {
        int member = random.nextInt(block.size());
        int v = block.get(member);
        Place place = new Place.OnVertex("v" + v);
        if (member > 0 && corridors.get(v - 1).length() >= 2 && random.nextBoolean()) {
            Corridor corridor = corridors.get(v - 1);
            place = new Place.OnEdge(corridor.from(), corridor.to(), 1 + random.nextInt((int) corridor.length() - 1));
        }
        return new Sink(place, block.stream().map(u -> "v" + u).toList());
    }
}
