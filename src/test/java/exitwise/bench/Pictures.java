package exitwise.bench;

import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.ui.Journey;
import exitwise.ui.TracedFloor;
import java.nio.file.Path;
import javafx.scene.control.Slider;

/** Makes the manual's pictures in assets from the running window: {@code mvn -q -Pbench test -Dbench=Pictures}. */
public final class Pictures extends Journey {
    public static void main(String[] args) throws Exception {
        Pictures pictures = new Pictures();
        pictures.runAlone(pictures::takeAll);
    }

    private void takeAll() {
        // The first solve also loads the solver, and its time would show in the status bar.
        open(Samples.load("school"));
        open(Samples.load(Samples.FIRST));
        take("screenshot");

        menu("dark");
        menu("compare");
        settle();
        fx(() -> {
            Slider time = lookup("#time").query();
            time.setValue(time.getMax() * 0.3);
        });
        take("playback");

        menu("dark");
        Building traced = TracedFloor.building();
        open(traced);
        clickOn("Rooms").clickOn("#tool-room").clickOn(at("r1")).moveTo("#status");
        take("editor");
    }

    private void take(String name) {
        settle();
        screenshot(Path.of("assets", name + ".png"));
    }
}
