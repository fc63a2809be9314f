package exitwise.ui.playback;

import exitwise.drawing.style.Look;
import exitwise.io.BuildingJson;
import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.model.Settings;
import exitwise.ui.Journey;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;

/** What the journeys of playback share. */
@Tag("playback")
abstract class PlaybackJourney extends Journey {
    void openSample(String name) {
        open(Samples.load(name));
    }

    void openSample(String name, UnaryOperator<Settings> change) {
        Building building = Samples.load(name);
        open(building.withSettings(change.apply(building.settings())));
    }

    /** Opens an office of the paper's kind, whose figures stay as they are when the samples are redrawn. */
    void openOffice() {
        try (InputStream in = PlaybackJourney.class.getResourceAsStream("office-tree.json")) {
            open(BuildingJson.read(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Clicks a control, after scrolling it into view, and waits for what follows. */
    void use(String selector) {
        use(node(selector));
    }

    void use(Node control) {
        scrollIntoView(control);
        clickOn(control);
        settle();
    }

    void pick(String command) {
        menu(command);
        settle();
    }

    Node node(String selector) {
        return fx(() -> lookup(selector).<Node>query());
    }

    /** Returns the buttons of a list, from the top. */
    List<Node> rows(String list) {
        return fx(() -> lookup(list).lookup(".action-row").queryAll().stream()
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .toList());
    }

    /** Returns the texts of a table's row, or of the selected one for -1. */
    List<String> cells(String selector, int row) {
        TableView<?> table = (TableView<?>) node(selector);
        return fx(() -> table.getColumns().stream()
                .map(column -> (String)
                        column.getCellData(row < 0 ? table.getSelectionModel().getSelectedIndex() : row))
                .toList());
    }

    /** Returns how much of the run has passed, from 0 to 1. */
    double progress() {
        Slider slider = (Slider) node("#time");
        return fx(slider::getValue);
    }

    void seek(double share) {
        Slider slider = (Slider) node("#time");
        fx(() -> slider.setValue(share));
        settle();
    }

    boolean showsPeople() {
        return fx(() -> window.canvas().has(Look.Option.BACKDROP));
    }

    void dragBetween(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        settle();
    }
}
