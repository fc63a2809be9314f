package exitwise.ui.export;

import exitwise.ui.shell.Shell;

/** Puts the export commands into the window. */
public final class ExportFeature {
    private ExportFeature() {}

    public static void install(Shell shell) {
        shell.addCommands(Shell.Section.EXPORT);
    }
}
