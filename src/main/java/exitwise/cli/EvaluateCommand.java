package exitwise.cli;

import exitwise.model.RoutedPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Keep a plan's exits and zones, and work out its figures afresh.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"", "Example: exitwise evaluate plan.json --speed 0.8"})
final class EvaluateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "PLAN", description = "A plan file, saved or typed.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final PlanPrinter printer;

    @Mixin
    private final Solving solving;

    @Mixin
    private final SettingFlags settings = new SettingFlags();

    EvaluateCommand(Terminal terminal) {
        this.terminal = terminal;
        printer = new PlanPrinter(terminal);
        solving = new Solving(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return Failures.forEach(files, terminal, file -> {
            RoutedPlan plan = solving.evaluate(Input.openPlan(file, settings, terminal));
            printer.print(file, plan, null);
            return ExitStatus.ofFinished(plan.finished());
        });
    }
}
