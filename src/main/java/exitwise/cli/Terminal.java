package exitwise.cli;

import exitwise.io.AtomicFile;
import exitwise.io.Words;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The two output streams: results on one; progress, warnings and errors on the other. */
public final class Terminal {
    private final OutputStream out;
    private final PrintWriter err;
    private final Charset charset;
    private final boolean watched;
    private int progressWidth;

    /** Text for people goes out in the given charset. Progress is shown only if someone watches {@code err}. */
    Terminal(OutputStream out, OutputStream err, Charset charset, boolean watched) {
        this.out = out;
        this.err = new PrintWriter(new OutputStreamWriter(err, charset), true);
        this.charset = charset;
        this.watched = watched;
    }

    public static Terminal ofProcess() {
        // Not System.out, which hides a full disk or a closed pipe.
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new Terminal(out, System.err, charset, errorsGoToATerminal());
    }

    PrintWriter outWriter() {
        return new PrintWriter(new OutputStreamWriter(out, charset), true);
    }

    PrintWriter errWriter() {
        return err;
    }

    boolean watched() {
        return watched;
    }

    void print(String text) throws IOException {
        print(stream -> stream.write(text.getBytes(charset)));
    }

    /** Prints a format that has an encoding of its own. */
    void print(AtomicFile.Content content) throws IOException {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new IOException("Cannot write to standard output: " + e.getMessage() + ". Send it elsewhere.", e);
        }
    }

    void note(String message) {
        tell("Note: ", message);
    }

    void warn(Path file, String message) {
        tell("Warning: ", file + ": " + message);
    }

    void error(String message) {
        tell("Error: ", message);
    }

    /** Writes over the last line of progress, if anyone watches. */
    void showProgress(String line) {
        if (!watched) {
            return;
        }
        err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
        err.flush();
        progressWidth = line.length();
    }

    void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    private void tell(String kind, String message) {
        clearProgress();
        err.println(kind + Words.printable(message));
    }

    /** Java knows only whether input and output are a terminal. Linux can also say so of the error stream. */
    private static boolean errorsGoToATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is still null on Java 17 to 21, and again from 25.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even when output is redirected.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
