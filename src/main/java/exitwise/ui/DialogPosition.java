package exitwise.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Opens a dialog over the middle of its window. Under some Linux window managers JavaFX loses a race, and the dialog
 * lands in the screen's corner; so for its first moments, it is brought back from there.
 */
final class DialogPosition {
    private static final Duration SETTLING = Duration.seconds(1);
    private static final double CORNER_PIXELS = 40;

    private DialogPosition() {}

    /** Call it before the dialog is shown. */
    static void centre(Stage dialog, Region content, Stage owner) {
        dialog.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            content.applyCss();
            double width = content.prefWidth(-1);
            place(dialog, width, content.prefHeight(width), owner);
        });
        dialog.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            Runnable again = () -> place(dialog, dialog.getWidth(), dialog.getHeight(), owner);
            again.run();
            InvalidationListener watch = moved -> {
                if (Math.abs(dialog.getX()) < CORNER_PIXELS && Math.abs(dialog.getY()) < CORNER_PIXELS) {
                    Platform.runLater(again);
                }
            };
            dialog.xProperty().addListener(watch);
            dialog.yProperty().addListener(watch);
            // A dialog whose content can shrink to nothing is shown at its least height, and grows afterwards.
            ChangeListener<Number> grown = (height, before, after) -> Platform.runLater(again);
            dialog.heightProperty().addListener(grown);
            PauseTransition settling = new PauseTransition(SETTLING);
            settling.setOnFinished(settled -> {
                dialog.xProperty().removeListener(watch);
                dialog.yProperty().removeListener(watch);
                dialog.heightProperty().removeListener(grown);
            });
            Platform.runLater(settling::play);
        });
    }

    private static void place(Stage dialog, double width, double height, Stage owner) {
        if (!owner.isShowing() || Double.isNaN(width)) {
            return;
        }
        double x = owner.getX() + owner.getWidth() / 2;
        double y = owner.getY() + owner.getHeight() / 2;
        Rectangle2D screen = Screen.getScreensForRectangle(x, y, 1, 1).stream()
                .findFirst()
                .orElseGet(Screen::getPrimary)
                .getVisualBounds();
        dialog.setX(Math.rint(Math.max(screen.getMinX(), Math.min(x - width / 2, screen.getMaxX() - width))));
        dialog.setY(Math.rint(Math.max(screen.getMinY(), Math.min(y - height / 2, screen.getMaxY() - height))));
    }
}
