package exitwise.bench;

import exitwise.edit.NetworkGenerator;
import exitwise.flow.Simulation;
import exitwise.model.Building;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Simulates full trees that leave by one exit, with one width and with many, and reports the least processor time of
 * twenty runs, and of one moment halfway. The argument is the number of places, 100,000 by default.
 */
public final class SimulationBenchmark {
    private static final int RUNS = 20;

    private SimulationBenchmark() {}

    public static void main(String[] arguments) {
        int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        for (NetworkGenerator.Shape shape :
                List.of(NetworkGenerator.Shape.RANDOM, NetworkGenerator.Shape.TOWER, NetworkGenerator.Shape.PATH)) {
            Building tree = NetworkGenerator.generate(shape, size, 1);
            Random random = new Random(1);
            measure(shape + ", one width", tree);
            measure(
                    shape + ", many",
                    tree.withEachCorridor(corridor -> corridor.withWidth(0.8 + 2 * random.nextDouble())));
        }
    }

    private static void measure(String name, Building building) {
        List<String> ids = building.rooms().stream().map(Room::id).toList();
        Routes routes = Routes.of(building, List.of(new Sink(new Place.OnVertex(ids.get(0)), ids)));
        Scenario full = Scenario.allMax(building);
        Simulation simulation = new Simulation(routes, full);
        System.out.printf(
                Locale.ROOT,
                "%-24s %6.1f ms a run, %5.1f ms a moment%n",
                name,
                milliseconds(() -> new Simulation(routes, full)),
                milliseconds(() -> simulation.at(simulation.duration() / 2)));
    }

    private static double milliseconds(Runnable work) {
        return DoubleStream.generate(() -> {
                    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    work.run();
                    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6;
                })
                .limit(RUNS)
                .min()
                .orElseThrow();
    }
}
