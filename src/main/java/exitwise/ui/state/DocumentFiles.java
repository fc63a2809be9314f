package exitwise.ui.state;

import exitwise.edit.Document;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.BuildingJson;
import exitwise.io.SavedRoutes;
import exitwise.io.read.Imported;
import exitwise.io.read.Importer;
import exitwise.model.Building;
import exitwise.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** New, Open and Save. The document is replaced only once its successor has been read and its changes are safe. */
public final class DocumentFiles {
    private static final FilePicker.Filter NATIVE = FilePicker.Filter.of("Exitwise building", "json");
    private static final FilePicker.Filter READABLE =
            new FilePicker.Filter("Buildings, plans, tables and diagrams", Importer.EXTENSIONS);

    private final Document document;
    private final Plans plans;
    private final Tasks tasks;
    private final Dialogs dialogs;
    private final FilePicker picker;
    private final UserSettings settings;
    private final Notices notices;
    private Consumer<Path> importer = this::read;
    private CompletableFuture<?> lastSave = CompletableFuture.completedFuture(true);

    DocumentFiles(
            Document document,
            Plans plans,
            Tasks tasks,
            Dialogs dialogs,
            FilePicker picker,
            UserSettings settings,
            Notices notices) {
        this.document = document;
        this.plans = plans;
        this.tasks = tasks;
        this.dialogs = dialogs;
        this.picker = picker;
        this.settings = settings;
        this.notices = notices;
    }

    /** Sets what opens the files of other programs. It should end by calling {@link #adopt}. */
    public void setImporter(Consumer<Path> importer) {
        this.importer = importer;
    }

    /** Returns what the document is called: its file, or else its name. */
    public String title() {
        Path file = document.file();
        if (file != null) {
            return String.valueOf(file.getFileName());
        }
        return document.building().name().isBlank()
                ? "Untitled"
                : document.building().name();
    }

    /** Returns a name for a file made from the document, without an extension. */
    public String baseName() {
        return title().replaceFirst("(?i)\\.json$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
    }

    public void startNew() {
        whenSafe(() -> document.open(Document.newBuilding(), null));
    }

    public void chooseAndOpen() {
        picker.open("Open", List.of(READABLE, FilePicker.Filter.of("All files", "*")))
                .ifPresent(this::open);
    }

    public void open(Path file) {
        tasks.run("Opening", cannotOpen(file), () -> Importer.isNative(file), isNative -> {
            if (isNative) {
                read(file);
            } else {
                importer.accept(file);
            }
        });
    }

    /** Opens a building that can be had again, such as a sample, so that closing it unchanged asks nothing. */
    public void openCopy(Callable<Building> source, Runnable then) {
        tasks.run(
                "Opening",
                "The building could not be opened",
                () -> AutoLayout.complete(source.call()),
                building -> whenSafe(() -> {
                    document.open(building, null);
                    then.run();
                }));
    }

    /** Lays out an imported building and opens it as unsaved work, then runs {@code then} unless the user cancels. */
    public void adopt(Building building, Runnable then) {
        tasks.run(
                "Opening",
                "The building could not be opened",
                () -> AutoLayout.complete(building),
                drawn -> whenSafe(() -> {
                    document.openUnsaved(drawn, null);
                    then.run();
                }));
    }

    public void save() {
        save(document.file(), () -> {});
    }

    public void saveAs() {
        save(null, () -> {});
    }

    /** Runs the action once unsaved changes are saved or given up, and not at all if the user cancels. */
    public void whenSafe(Runnable action) {
        Dialogs.Unsaved answer = document.isModified() ? dialogs.askAboutUnsaved(title()) : Dialogs.Unsaved.DISCARD;
        if (answer == Dialogs.Unsaved.KEEP) {
            // Asks again if there was an edit while the file was being written.
            save(document.file(), () -> whenSafe(action));
        } else if (answer == Dialogs.Unsaved.DISCARD) {
            action.run();
        }
    }

    private void read(Path file) {
        tasks.run(
                "Opening",
                cannotOpen(file),
                () -> {
                    Imported read = Importer.open(file);
                    return new Imported(AutoLayout.complete(read.building()), read.plan(), read.warnings());
                },
                read -> whenSafe(() -> show(file, read)));
    }

    private void show(Path file, Imported read) {
        SavedRoutes plan = read.plan();
        // Save must not write a building over a plan file.
        document.open(read.building(), plan == null ? file : null);
        if (plan != null) {
            plans.showOwn("Plan from " + file.getFileName(), plan.routes().routing(), plan.goal());
        }
        settings.remember(file);
        List<String> warnings = read.warnings();
        if (!warnings.isEmpty()) {
            notices.post(
                    "Opened with " + Numbers.count(warnings.size(), "warning") + ".",
                    "Show",
                    () -> dialogs.report("Warnings about " + file.getFileName(), warnings));
        }
    }

    private void save(@Nullable Path known, Runnable then) {
        Path file = known != null
                ? known
                : picker.save("Save", baseName() + ".json", NATIVE).orElse(null);
        if (file == null) {
            return;
        }
        Building snapshot = document.building();
        int opening = document.opening();
        CompletableFuture<?> before = lastSave;
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        lastSave = ended;
        tasks.run(
                "Saving",
                file.getFileName() + " could not be saved",
                () -> {
                    try {
                        before.join(); // An older save must not overtake this one.
                        BuildingJson.save(snapshot, file);
                        return file;
                    } finally {
                        ended.complete(true);
                    }
                },
                written -> {
                    settings.remember(written);
                    if (document.opening() == opening) {
                        document.markSaved(snapshot, written);
                        then.run();
                    }
                });
    }

    private static String cannotOpen(Path file) {
        return file.getFileName() + " could not be opened";
    }
}
