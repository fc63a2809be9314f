package exitwise.ui.state;

import exitwise.io.Version;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A record of unexpected failures, beside the settings. When it is full it replaces the one older file. */
public final class FaultLog {
    static final int MOST_BYTES = 200_000;

    private final Path folder;
    private final Path file;
    private String last = "";
    private boolean written;

    public FaultLog(Path folder) {
        this.folder = folder;
        file = folder.resolve("exitwise.log");
    }

    public static String traceOf(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    public Path file() {
        return file;
    }

    /** Adds a fault, unless it only repeats the last, and tells whether the log now holds it. */
    public boolean add(Throwable fault) {
        String trace = traceOf(fault);
        if (!trace.equals(last)) {
            last = trace;
            written = append(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " Exitwise " + Version.number() + ", Java "
                    + Runtime.version() + ", " + System.getProperty("os.name") + System.lineSeparator()
                    + trace.substring(0, Math.min(trace.length(), MOST_BYTES / 4)) + System.lineSeparator());
        }
        return written;
    }

    private boolean append(String entry) {
        try {
            Files.createDirectories(folder);
            if (Files.exists(file) && Files.size(file) + entry.length() > MOST_BYTES) {
                Files.move(file, folder.resolve("exitwise.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
