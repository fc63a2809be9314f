package exitwise.bench;

import com.sun.management.OperatingSystemMXBean;
import exitwise.checks.CheckResult;
import exitwise.checks.Checks;
import exitwise.model.Building;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.solver.BuildingSolver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times all the checks of a building's fastest plan, and prints a Markdown table. Arguments are those of the {@link
 * BuildingBenchmark}; with none, the buildings of 500 places run. The first row includes warming up.
 */
public final class ChecksBenchmark {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private ChecksBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Building> buildings = new ArrayList<>();
        for (String part : args.length == 0 ? List.of("500") : List.of(args)) {
            buildings.addAll(BuildingBenchmark.buildings(part));
        }
        System.out.println(
                "| Building | Places | Losses | Remedies | All checks | Processor time |\n|" + "---|".repeat(6));
        buildings.forEach(ChecksBenchmark::row);
    }

    private static void row(Building building) {
        Routes plan = new BuildingSolver()
                .fastest(building, Scenario.allMax(building))
                .routes();
        long start = System.nanoTime();
        long processor = SYSTEM.getProcessCpuTime();
        CheckResult result = Checks.of(plan);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %d of %d | %d | %.1f s | %.1f s |%n",
                building.name(),
                building.rooms().size(),
                result.losses().size(),
                result.losses().size() + result.unchecked(),
                result.remedies().size(),
                (System.nanoTime() - start) / 1e9,
                (SYSTEM.getProcessCpuTime() - processor) / 1e9);
    }
}
