package exitwise.cli;

import exitwise.io.Version;
import exitwise.io.Words;
import exitwise.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The program with no command, which opens the window. The commands inherit its help flags. */
@Command(
        name = "exitwise",
        customSynopsis = {"exitwise [FILE]", "       exitwise COMMAND [OPTIONS] FILE..."},
        description = {
            "",
            "Finds the exits and zones of least worst-case regret for a building.",
            "With no command it opens the window. Commands need no display.",
            ""
        },
        versionProvider = WindowCommand.VersionLine.class,
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "See a command's options with: exitwise COMMAND --help",
            "Exit status: 0 done; 2 bad input or usage; 3 stopped at the time limit;",
            "4 check found a limit passed; 1 anything else."
        })
final class WindowCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Cli.Window window;
    private final List<String> commands;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A network or a plan to open in the window.")
    private @Nullable Path file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    WindowCommand(Terminal terminal, Cli.Window window, List<String> commands) {
        this.terminal = terminal;
        this.window = window;
        this.commands = commands;
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException(file + ": " + adviceOnMissing(file.toString()));
        }
        try {
            window.open(file);
            return ExitStatus.DONE.code();
        } catch (UnsupportedOperationException e) {
            // JavaFX's way of saying that it found no display, or no GTK to reach it with.
            terminal.error("The window cannot open: there is no display to show it on (" + e.getMessage() + ")."
                    + " These commands need none: " + String.join(", ", commands) + ". See: exitwise --help");
            return ExitStatus.FAILED.code();
        }
    }

    private String adviceOnMissing(String typed) {
        return typed.chars().allMatch(Character::isLetter)
                ? "There is no such file or command. The commands are " + Words.list(commands, commands.size())
                        + ". See: exitwise --help"
                : "There is no such file. Check its name and folder.";
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Exitwise " + Version.number()};
        }
    }
}
