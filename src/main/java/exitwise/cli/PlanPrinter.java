package exitwise.cli;

import exitwise.io.RoutedPlanJson;
import exitwise.model.RoutedPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Prints plans one after another, for people or for scripts. */
final class PlanPrinter {
    private final Terminal terminal;
    private boolean printedAny;

    @Option(names = "--json", description = "Print each plan as one line of JSON, in the files' order.")
    private boolean json;

    PlanPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Prints the plan, with the time that solving took if that is given. */
    void print(Path file, RoutedPlan plan, @Nullable Duration solvingTime) throws IOException {
        if (json) {
            terminal.print(out -> RoutedPlanJson.writeLine(plan, solvingTime, out));
        } else {
            terminal.print((printedAny ? "\n" : "") + Summary.of(file, plan, solvingTime));
        }
        printedAny = true;
        if (!plan.finished()) {
            terminal.warn(file, "Solving stopped at the time limit, so the plan is not proven optimal.");
        }
    }
}
