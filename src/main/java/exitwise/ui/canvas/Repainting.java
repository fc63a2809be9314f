package exitwise.ui.canvas;

import javafx.application.Platform;
import javafx.scene.Node;

/**
 * Paints a node at most once a frame, just after its window is laid out. Within the layout pass, an overlay that moved
 * another node would leave their parent waiting for a layout that never comes, and the canvas frozen.
 */
final class Repainting {
    private boolean due;

    Repainting(Node node, Runnable paint) {
        Runnable paintIfDue = () -> {
            if (due) {
                due = false;
                paint.run();
            }
        };
        node.sceneProperty().addListener((property, before, scene) -> {
            if (before != null) {
                before.removePostLayoutPulseListener(paintIfDue);
            }
            if (scene != null) {
                scene.addPostLayoutPulseListener(paintIfDue);
                request();
            }
        });
    }

    void request() {
        due = true;
        Platform.requestNextPulse();
    }
}
