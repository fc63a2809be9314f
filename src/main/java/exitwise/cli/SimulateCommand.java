package exitwise.cli;

import exitwise.flow.Curve;
import exitwise.flow.Simulation;
import exitwise.io.Precision;
import exitwise.io.SavedRoutes;
import exitwise.model.Scenario;
import exitwise.text.PlanText;
import exitwise.text.PlanWarning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Print the people out over time under a plan, as CSV.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"", "Example: exitwise simulate plan.json --at max > curve.csv"})
final class SimulateCommand implements Callable<Integer> {
    enum Occupancy {
        WORST,
        MIN,
        MAX
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "PLAN", description = "A plan file, saved or typed.")
    private Path file = Path.of("");

    @Option(
            names = "--at",
            paramLabel = "worst|min|max",
            converter = OccupancyWord.class,
            description = "The plan's worst case for regret (the default), or every room at its min or max.")
    private Occupancy occupancy = Occupancy.WORST;

    @Mixin
    private final SettingFlags settings = new SettingFlags();

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        return Failures.forEach(List.of(file), terminal, this::simulate);
    }

    private ExitStatus simulate(Path planFile) throws IOException {
        SavedRoutes plan = Input.openPlan(planFile, settings, terminal);
        Simulation.requireFlow(plan.building());
        Curve curve = new Simulation(plan.routes(), scenario(plan)).curve();
        StringBuilder csv = new StringBuilder("time,out\n");
        for (Curve.Corner corner : curve.corners()) {
            csv.append(Precision.NINE_DECIMALS.format(corner.time()))
                    .append(',')
                    .append(Precision.NINE_DECIMALS.format(corner.out()))
                    .append('\n');
        }
        terminal.print(csv.toString());
        PlanWarning.leftOut(plan.building()).map(PlanWarning::text).ifPresent(terminal::note);
        PlanText.emptyRoomsNote(plan.building()).ifPresent(terminal::note);
        return ExitStatus.DONE;
    }

    private Scenario scenario(SavedRoutes plan) {
        return switch (occupancy) {
            case MIN -> Scenario.allMin(plan.building());
            case MAX -> Scenario.allMax(plan.building());
            case WORST ->
                Objects.requireNonNull(new Solving(terminal).evaluate(plan).worstCase())
                        .scenario();
        };
    }

    static final class OccupancyWord implements ITypeConverter<Occupancy> {
        @Override
        public Occupancy convert(String typed) {
            return FlagValues.choice(Occupancy.class, typed);
        }
    }
}
