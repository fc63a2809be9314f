package exitwise.ui;

import exitwise.ui.state.UserSettings;
import java.nio.file.Path;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the window. It is no {@link Application} itself, since Java would then refuse to start it from a jar. */
public final class Launcher {
    /** Held here because the log manager forgets a logger, and its filter, that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the window on a file, or as it was last left, and returns when it closes. */
    public static void launch(@Nullable Path file) {
        // JavaFX works from the class path, which JGraphX requires, but warns about it on every start.
        JAVAFX_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Application.launch(App.class, file == null ? new String[0] : new String[] {file.toString()});
    }

    /** Public only so that JavaFX can make one. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            UserSettings settings = new UserSettings(UserSettings.usualFolder());
            MainWindow window = new MainWindow(stage, settings, new SystemFilePicker(stage, settings));
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) ->
                    Platform.runLater(() -> window.workspace().dialogs().unexpected(fault)));
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            window.show(Math.min(screen.getWidth(), 1600), Math.min(screen.getHeight() - 40, 980));
            window.begin(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
        }
    }
}
