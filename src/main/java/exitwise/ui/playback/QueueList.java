package exitwise.ui.playback;

import exitwise.edit.Selection;
import exitwise.flow.Bottleneck;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.playback.Clock;
import exitwise.ui.state.playback.Drill;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The bottlenecks. A click on one pauses playback at its worst moment, and shows its place on its floor. */
final class QueueList extends VBox {
    private static final PseudoClass FLOORS = PseudoClass.getPseudoClass("floors");

    private final Shell shell;
    private final Clock clock;
    private final VBox rows = new VBox();

    QueueList(Shell shell, Clock clock) {
        this.shell = shell;
        this.clock = clock;
        setId("queues");
        getStyleClass().add("queues");
        ScrollPane scroll = Labels.scrolling(rows);
        scroll.setPrefHeight(0);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(Labels.line("Longest queues", "heading"), scroll);
    }

    void show(Drill drill, Units units) {
        pseudoClassStateChanged(FLOORS, drill.building().floors().size() > 1);
        rows.getChildren()
                .setAll(drill.queues().stream()
                        .map(queue -> row(drill, queue, units))
                        .toList());
        if (drill.queues().isEmpty()) {
            rows.getChildren().add(Labels.line("Nobody waits.", "muted"));
        }
    }

    private Node row(Drill drill, Drill.Queue queue, Units units) {
        Bottleneck worst = queue.bottleneck();
        double count = worst.people() < 1 ? worst.people() : Math.rint(worst.people());
        String people = Numbers.people(count, count);
        String when = "at " + units.clock(worst.time());
        Label place = Labels.line(queue.place(), "queue-place");
        HBox.setHgrow(place, Priority.ALWAYS);
        HBox content = new HBox(place, Labels.line(people, "queue-size"), Labels.line(when, "queue-time", "muted"));
        if (!queue.floor().isEmpty()) {
            content.getChildren().add(1, Labels.line(queue.floor(), "queue-floor", "muted"));
        }
        String where = queue.place() + (queue.floor().isEmpty() ? "" : ", " + queue.floor());
        return Parts.row(content, where + ": " + people + " " + when + ". Go to that moment", () -> {
            Room room = drill.building().rooms().get(worst.vertex());
            clock.pause();
            clock.seek(worst.time());
            shell.workspace().selection().set(Selection.ofRoom(room.id()));
            shell.canvas().revealRoom(room.id());
        });
    }
}
