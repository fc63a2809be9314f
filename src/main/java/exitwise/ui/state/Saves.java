package exitwise.ui.state;

import exitwise.edit.Document;
import exitwise.io.BuildingJson;
import exitwise.model.Building;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the document in the background. In whatever order saves end, the last one asked for names its file. */
final class Saves {
    /** Not a record, since two saves to one file must not count as the same. */
    private static final class Save {
        final Path file;

        Save(Path file) {
            this.file = file;
        }
    }

    private final Document document;
    private final Tasks tasks;
    private final UserSettings settings;
    /** The saves of the open building that have neither ended nor been overtaken, oldest first. */
    private final List<Save> pending = new ArrayList<>();

    private int written;

    Saves(Document document, Tasks tasks, UserSettings settings) {
        this.document = document;
        this.tasks = tasks;
        this.settings = settings;
        document.addListener(change -> {
            if (change == Document.Change.OPENED) {
                pending.clear();
            }
        });
    }

    /** Returns the document's file. From the moment of a Save As that is the new one, even before it is written. */
    @Nullable
    Path home() {
        return pending.isEmpty() ? document.file() : pending.get(pending.size() - 1).file;
    }

    /** Counts the saves that have succeeded, so that a reader can tell whether what it read may be out of date. */
    int written() {
        return written;
    }

    /** Starts a save, and tells whether it did: the user may decline to choose a file. */
    boolean start(Supplier<Optional<Path>> choice) {
        // A slow Open may end while a name is being chosen, and that name was not meant for the new building.
        Building snapshot = document.building();
        int opening = document.opening();
        Path file = choice.get().orElse(null);
        if (file == null) {
            return false;
        }
        Save save = new Save(file);
        if (document.opening() == opening) {
            pending.add(save);
        }
        // Some drives take names that differ only in case for one file.
        String line = file.toAbsolutePath().normalize().toString().toLowerCase(Locale.ROOT);
        tasks.writes()
                .add(
                        line,
                        "Saving",
                        () -> {
                            BuildingJson.save(snapshot, file);
                            return snapshot;
                        },
                        saved -> succeed(save, saved),
                        fault -> {
                            pending.remove(save);
                            tasks.show(file.getFileName() + " could not be saved", fault);
                        });
        return true;
    }

    private void succeed(Save save, Building saved) {
        written++;
        if (pending.contains(save)) {
            pending.subList(0, pending.indexOf(save) + 1).clear();
            settings.remember(save.file);
            document.markSaved(saved, save.file);
        }
    }
}
