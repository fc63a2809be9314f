package exitwise.cli;

import exitwise.io.PlanJson;
import exitwise.model.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a plan as a picture, a report or a table.", abbreviateSynopsis = true, sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A network or a plan, in any format that Exitwise reads.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write. Its extension picks the format.")
    private Path output = Path.of("");

    @Mixin
    private final Solving solving;

    @Mixin
    private final Input input;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
        solving = new Solving(terminal);
        input = new Input(terminal);
    }

    @Override
    public Integer call() throws IOException {
        OutputFile.check(output, file);
        return Failures.forEach(List.of(file), terminal, this::export);
    }

    private ExitStatus export(Path source) throws IOException {
        Plan plan = solving.planOf(input.open(source));
        PlanJson.save(plan, output);
        return ExitStatus.ofFinished(plan.finished());
    }
}
