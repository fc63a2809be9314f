package exitwise.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Makes a resizable window open at the size asked for. Under some Linux window managers JavaFX 21 loses a race, and
 * the window shrinks to its least size as it appears; so for its first moments, its least size is the one wanted.
 */
final class OpeningSize {
    private static final Duration SETTLING = Duration.seconds(2);

    private OpeningSize() {}

    /** Call it before the stage is shown. Afterwards the stage can be shrunk to the given share of its size. */
    static void hold(Stage stage, double width, double height, double leastShare) {
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> {
            stage.setMinWidth(width * leastShare);
            stage.setMinHeight(height * leastShare);
        });
        Platform.runLater(settling::play);
    }
}
