package exitwise.io;

import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads input into memory, within the size limit. Messages leave the file's name to the caller. */
public final class InputBytes {
    private InputBytes() {}

    public static byte[] of(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("This is a folder. Name a file in it.");
        }
        try {
            requireWithinLimit(Files.size(file));
            try (InputStream in = Files.newInputStream(file)) {
                return of(in);
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no such file. Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException("Permission to read the file is denied. Check who may read it.", e);
        } catch (IOException e) {
            throw new BadInputException("The file cannot be read (" + e.getMessage() + "). Check its drive.", e);
        }
    }

    public static byte[] of(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) Limits.MAX_FILE_BYTES + 1);
        requireWithinLimit(bytes.length);
        return bytes;
    }

    public static void requireWithinLimit(long size) {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new BadInputException("The file is past the limit of " + Limits.MAX_FILE_BYTES / 1_000_000
                    + " MB, which holds for its unpacked size too. Split it into smaller files.");
        }
    }
}
