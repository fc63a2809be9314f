package exitwise;

import exitwise.cli.Cli;
import exitwise.cli.Terminal;

/** Runs a command or opens the window. It is no JavaFX application itself, so that commands need no JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Cli(Terminal.ofProcess(), file -> {
            throw new UnsupportedOperationException("the window is not built yet");
        }).run(args));
    }
}
