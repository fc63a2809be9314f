package exitwise.ui.importing;

import exitwise.io.convert.NetworkFormat;
import exitwise.io.read.Importer;
import exitwise.io.read.source.ImportOptions;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.ui.importing.Preview.Ready;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.FilePicker.Filter;
import exitwise.ui.state.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Has the window open other programs' files, take a room table into its building, and hand out a workbook to fill in. */
public final class ImportFeature {
    private static final Building TEMPLATE = Building.of(
            Settings.BUILDING,
            List.of(
                    Room.of("101", 5, 30).withLabel("Classroom"),
                    Room.of("102", 0, 4).withLabel("Office"),
                    Room.junction("H1").withLabel("Hall")),
            List.of(Corridor.of("101", "H1", 12), Corridor.of("102", "H1", 7.5)));

    private final Workspace workspace;

    private ImportFeature(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void install(Shell shell) {
        ImportFeature feature = new ImportFeature(shell.workspace());
        shell.workspace().files().setImporter(feature::preview);
        shell.addCommands(
                Shell.Section.IMPORT,
                Command.of(
                                "import",
                                "Import…",
                                "Read an IFC model, a table, a workbook, a graph or a draw.io diagram.",
                                feature::choose)
                        .shortcut("Shortcut+I"),
                Command.of(
                                "import-room-table",
                                "Import Room Table…",
                                "Give this building's rooms the people in a table, matched by id or name.",
                                feature::chooseRooms)
                        .disabledWhen(shell.workspace()
                                .buildingProperty()
                                .map(building -> building.rooms().isEmpty())),
                Command.of(
                        "import-template",
                        "Save a Workbook to Fill In…",
                        "Save a small example workbook, to fill in and import.",
                        feature::saveTemplate));
    }

    private void choose() {
        workspace
                .picker()
                .open(
                        "Import",
                        List.of(
                                new Filter("IFC models, tables, graphs and diagrams", Importer.EXTENSIONS),
                                Filter.of("All files", "*")))
                .ifPresent(workspace.files()::open);
    }

    private void chooseRooms() {
        workspace
                .picker()
                .open("Import Room Table", List.of(ChoicesPane.TABLES, Filter.of("All files", "*")))
                .ifPresent(file -> {
                    Building before = workspace.building();
                    Function<ImportOptions, Preview> reader = options -> Preview.ofRooms(before, file, options);
                    workspace
                            .tasks()
                            .run(
                                    "Importing",
                                    failure(file),
                                    () -> reader.apply(ImportOptions.NONE),
                                    first -> show(file, reader, first, ready -> update(before, file, ready)));
                });
    }

    private void preview(Path file) {
        Function<ImportOptions, Preview> reader = options -> Preview.of(file, options);
        workspace
                .files()
                .load(
                        "Importing",
                        failure(file),
                        () -> reader.apply(ImportOptions.NONE),
                        first -> show(file, reader, first, ready -> adopt(file, ready)));
    }

    private void show(Path file, Function<ImportOptions, Preview> reader, Preview first, Consumer<Ready> done) {
        if (first.draft() == null) {
            workspace.dialogs().error(failure(file), first.problem());
        } else {
            ImportDialog.show(new ImportModel(file, reader, first, workspace.tasks()), workspace, done);
        }
    }

    private static String failure(Path file) {
        return file.getFileName() + " could not be imported";
    }

    private void adopt(Path file, Ready ready) {
        workspace
                .files()
                .adopt(
                        ready.building(),
                        () -> announce("Imported " + OutcomePane.summary(ready.building()) + ".", file, ready));
    }

    private void update(Building before, Path file, Ready ready) {
        if (workspace.building().equals(before)) {
            workspace.document().apply("Import Room Table", building -> ready.building());
            announce("The building now has " + OutcomePane.summary(ready.building()) + ".", file, ready);
        } else {
            workspace
                    .dialogs()
                    .error(failure(file), "The building changed while the table was being read. Import it again.");
        }
    }

    private void announce(String text, Path file, Ready ready) {
        if (ready.notes().isEmpty()) {
            workspace.notices().post(text);
        } else {
            workspace
                    .notices()
                    .post(
                            text,
                            "Report",
                            () -> workspace.dialogs().report("How " + file.getFileName() + " was read", ready.notes()));
        }
    }

    private void saveTemplate() {
        NetworkFormat format = NetworkFormat.XLSX;
        workspace
                .picker()
                .save(
                        "Save a Workbook to Fill In",
                        "Building." + format.extension(),
                        Filter.of(format.title(), format.extension()))
                .ifPresent(file -> workspace
                        .tasks()
                        .write(
                                "Saving",
                                file.getFileName() + " could not be saved",
                                () -> {
                                    format.save(TEMPLATE, file);
                                    return file;
                                },
                                saved -> workspace
                                        .notices()
                                        .post("Saved " + saved.getFileName() + ". Fill it in, then import it.")));
    }
}
