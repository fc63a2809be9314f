package exitwise.ui.importing;

import exitwise.io.read.Importer;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.Workspace;

/** Has the window open the files of other programs. */
public final class ImportFeature {
    private ImportFeature() {}

    public static void install(Shell shell) {
        Workspace workspace = shell.workspace();
        workspace.files().setImporter(file -> workspace.tasks().run(
                "Importing", file.getFileName() + " could not be imported", () -> Importer.open(file),
                imported -> workspace.files().adopt(imported.network(), () -> {})));
    }
}
