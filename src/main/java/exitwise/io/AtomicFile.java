package exitwise.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a sibling file, forces it to disk and moves it into place, so that a failure leaves the old file whole. */
public final class AtomicFile {
    /** Writes a file's bytes. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The steps of a save, in order. */
    enum Step {
        CREATE,
        WRITE,
        FORCE,
        MOVE
    }

    /** Is told of each step before it is taken, and fails that step by throwing. */
    @FunctionalInterface
    interface Watcher {
        void before(Step step) throws IOException;
    }

    private AtomicFile() {}

    /** Saves the file, or throws with a message for the user that names the file, the cause and the remedy. */
    public static void write(Path file, Content content) throws IOException {
        write(file, content, step -> {});
    }

    static void write(Path file, Content content, Watcher watcher) throws IOException {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content, watcher);
            } else if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                // The real path, so that a link keeps pointing at the file.
                replace(file.toRealPath(), content, watcher);
            } else {
                // A pipe or a device must not be replaced by a file.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": " + advice(e), e);
        }
    }

    private static void replace(Path file, Content content, Watcher watcher) throws IOException {
        Path sibling = file.resolveSibling(
                ".exitwise-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        watcher.before(Step.CREATE);
        FileChannel channel = FileChannel.open(sibling, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (channel) {
                keepPermissions(file, sibling);
                watcher.before(Step.WRITE);
                try (OutputStream out = new KeptOpen(Channels.newOutputStream(channel))) {
                    content.writeTo(out);
                }
                watcher.before(Step.FORCE);
                channel.force(true);
            }
            watcher.before(Step.MOVE);
            move(sibling, file);
        } finally {
            Files.deleteIfExists(sibling);
        }
    }

    private static void keepPermissions(Path file, Path sibling) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(sibling, PosixFileAttributeView.class);
        if (view != null && Files.exists(file)) {
            var permissions = Files.getPosixFilePermissions(file);
            // Some drives give every file the same permissions and refuse to set any.
            if (!permissions.equals(view.readAttributes().permissions())) {
                view.setPermissions(permissions);
            }
        }
    }

    private static void move(Path sibling, Path file) throws IOException {
        try {
            Files.move(sibling, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(sibling, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static String advice(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist. Create the folder, or choose another.";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied. Choose a file and a folder that you may write to.";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return (reason == null ? "the drive refused" : reason) + ". Choose another name or folder.";
    }

    /** Only flushes when closed, since the channel beneath has yet to be forced. */
    private static final class KeptOpen extends BufferedOutputStream {
        KeptOpen(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
