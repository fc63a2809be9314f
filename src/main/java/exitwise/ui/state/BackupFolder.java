package exitwise.ui.state;

import exitwise.io.AtomicFile;
import exitwise.io.BuildingJson;
import exitwise.io.read.Importer;
import exitwise.model.Building;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The backups of unsaved work. Each running copy of the program owns one, and shows that it is alive by holding a
 * lock, which the system releases however the copy ends. Any thread may use it.
 */
final class BackupFolder {
    private static final String WORK = ".json";
    private static final String SOURCE = ".source";
    private static final String LOCK = ".lock";

    /** A backup whose owner has died. No other copy is offered it until it is released. */
    final class Orphan {
        private final String name;
        private final FileChannel claim;
        private final Instant written;

        private Orphan(String name, FileChannel claim, Instant written) {
            this.name = name;
            this.claim = claim;
            this.written = written;
        }

        Instant written() {
            return written;
        }

        Building building() {
            return Importer.open(folder.resolve(name + WORK)).building();
        }

        /** Returns the file that the work was opened from, or null if it was untitled. */
        @Nullable
        Path source() throws IOException {
            Path note = folder.resolve(name + SOURCE);
            return Files.exists(note) ? Path.of(Files.readString(note)) : null;
        }

        void release() throws IOException {
            claim.close();
        }

        void delete() throws IOException {
            remove(name, claim);
        }
    }

    private final Path folder;
    private final String own = UUID.randomUUID().toString();
    private @Nullable FileChannel lock;
    private boolean closed;

    BackupFolder(Path folder) {
        this.folder = folder;
    }

    synchronized void write(Building building, @Nullable Path source) throws IOException {
        if (closed) {
            return;
        }
        if (lock == null) {
            Files.createDirectories(folder);
            lock = tryLock(own);
        }
        // The old source goes first and the new one last, so that a crash never pairs work with the wrong file.
        Path note = folder.resolve(own + SOURCE);
        String text = source == null ? "" : source.toAbsolutePath().toString();
        if (Files.exists(note) && !Files.readString(note).equals(text)) {
            Files.delete(note);
        }
        BuildingJson.save(building, folder.resolve(own + WORK));
        if (source != null && !Files.exists(note)) {
            AtomicFile.write(note, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Deletes this copy's backup. */
    synchronized void clear() throws IOException {
        if (lock != null) {
            remove(own, lock);
            lock = null;
        }
    }

    /** Deletes this copy's backup, and ignores any write still to come. */
    synchronized void close() throws IOException {
        closed = true;
        clear();
    }

    /** Claims the newest backup that no running copy owns. */
    Optional<Orphan> claimOrphan() throws IOException {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        List<Path> backups;
        try (Stream<Path> files = Files.list(folder)) {
            backups = files.filter(file -> file.toString().endsWith(WORK))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
        for (Path backup : backups) {
            String file = String.valueOf(backup.getFileName());
            String name = file.substring(0, file.length() - WORK.length());
            FileChannel claim = name.equals(own) ? null : tryLock(name);
            if (claim != null && Files.exists(backup)) {
                return Optional.of(new Orphan(
                        name, claim, Files.getLastModifiedTime(backup).toInstant()));
            } else if (claim != null) {
                remove(name, claim);
            }
        }
        return Optional.empty();
    }

    private @Nullable FileChannel tryLock(String name) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        }
        if (!locked) {
            channel.close();
        }
        return locked ? channel : null;
    }

    private void remove(String name, FileChannel held) throws IOException {
        try (held) {
            Files.deleteIfExists(folder.resolve(name + WORK));
            Files.deleteIfExists(folder.resolve(name + SOURCE));
        }
        Files.deleteIfExists(folder.resolve(name + LOCK));
    }
}
