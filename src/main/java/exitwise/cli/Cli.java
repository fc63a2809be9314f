package exitwise.cli;

import exitwise.io.Words;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.SinkMode;
import exitwise.solver.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: parses the arguments, runs one command and turns every failure into a message and a status. */
public final class Cli {
    /** Shows the planner, and returns once it is closed. */
    @FunctionalInterface
    public interface Window {
        void open(@Nullable Path file);
    }

    private final Terminal terminal;
    private final Window window;

    public Cli(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit status. */
    public int run(String... args) {
        try {
            return parserFor(args).execute(args);
        } catch (VirtualMachineError | LinkageError e) {
            return Failures.report(e, "", terminal).code();
        }
    }

    private CommandLine parserFor(String[] args) {
        List<Map.Entry<String, Object>> commands = List.of(
                Map.entry("solve", new SolveCommand(terminal)),
                Map.entry("evaluate", new EvaluateCommand(terminal)),
                Map.entry("simulate", new SimulateCommand(terminal)),
                Map.entry("export", new ExportCommand(terminal)),
                Map.entry("convert", new ConvertCommand(terminal)));
        // Reading a command's annotations is a large part of a cold start, so only the named one is added.
        List<Map.Entry<String, Object>> named = commands.stream()
                .filter(command -> args.length > 0 && args[0].equals(command.getKey()))
                .toList();
        List<String> names = commands.stream().map(Map.Entry::getKey).toList();
        CommandLine parser = new CommandLine(new WindowCommand(terminal, window, names));
        (named.isEmpty() ? commands : named).forEach(command -> parser.addSubcommand(command.getValue()));
        return parser.setOut(terminal.outWriter())
                .setErr(terminal.errWriter())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Values::path)
                .registerConverter(Double.class, Values::positive)
                .registerConverter(SinkMode.class, word -> Values.choice(SinkMode.class, word))
                .registerConverter(Cost.class, word -> Values.choice(Cost.class, word))
                .registerConverter(EmptyRooms.class, word -> Values.choice(EmptyRooms.class, word))
                .registerConverter(Method.class, word -> Values.choice(Method.class, word))
                .setParameterExceptionHandler((e, given) -> misused(e, names))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> Failures.report(e, "", terminal).code());
    }

    private int misused(ParameterException e, List<String> commands) {
        CommandLine command = e.getCommandLine();
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched) {
            List<String> words = command.getParseResult().originalArgs();
            if (command.getParent() == null && !words.get(0).startsWith("-") && !unmatched.isUnknownOption()) {
                message = "There is no command " + Words.quote(words.get(0)) + ". Did you mean "
                        + Words.nearest(words.get(0), commands) + "? The window opens one file at a time.";
            } else if (unmatched.isUnknownOption()) {
                List<String> flags =
                        List.copyOf(command.getCommandSpec().optionsMap().keySet());
                String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
                message = "There is no option " + typed + " here. Did you mean " + Words.nearest(typed, flags) + "?";
            }
        }
        terminal.error(message);
        terminal.errWriter().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT.code();
    }
}
