package exitwise.cli;

import exitwise.model.BadInputException;
import exitwise.model.NotATreeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Turns what a command throws into one line for the user and an exit status. */
final class Failures {
    /** A command's work on one file. */
    @FunctionalInterface
    interface Work {
        ExitStatus on(Path file) throws IOException;
    }

    private Failures() {}

    /**
     * Works through the files and returns the gravest status. A file that fails is named and does not hold up the rest,
     * but a failure to write does, since it would only recur.
     */
    static int forEach(List<Path> files, Terminal terminal, Work work) throws IOException {
        ExitStatus status = ExitStatus.DONE;
        for (Path file : files) {
            try {
                status = status.orGraver(work.on(file));
            } catch (RuntimeException | OutOfMemoryError e) {
                status = status.orGraver(report(e, file + ": ", terminal));
            }
        }
        return status.code();
    }

    /** Reports the failure, after the given place unless its message already starts with that. */
    static ExitStatus report(Throwable failure, String place, Terminal terminal) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), place, terminal);
        }
        if (failure instanceof BadInputException) {
            String repair = failure instanceof NotATreeException ? " Or let --make-tree repair it." : "";
            terminal.error((message.startsWith(place) ? message : place + message) + repair);
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.error(place + "Exitwise ran out of memory. Give Java more, as in JAVA_TOOL_OPTIONS=-Xmx4g,"
                    + " or use a smaller network.");
        } else if (!(failure instanceof IOException)) {
            terminal.error(place + "Exitwise failed through a fault of its own (" + failure + origin(failure)
                    + "). Please report it, with the file and the command.");
        } else if (!message.contains("Broken pipe")) {
            // A reader such as head closes the pipe on purpose, and wants no message.
            terminal.error(message);
        }
        return ExitStatus.FAILED;
    }

    private static String origin(Throwable failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getClassName().startsWith("exitwise.")) {
                return ", in " + frame.getFileName() + " line " + frame.getLineNumber();
            }
        }
        return "";
    }
}
