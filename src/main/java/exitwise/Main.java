package exitwise;

import exitwise.cli.Cli;
import exitwise.cli.Terminal;
import exitwise.ui.Launcher;

/** Runs a command or opens the window. It is no JavaFX application itself, so that commands need no JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Cli(Terminal.ofProcess(), file -> Launcher.launch(file)).run(args));
    }
}
