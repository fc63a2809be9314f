package exitwise.ui.panels;

import exitwise.edit.Selection;
import exitwise.model.Room;
import exitwise.text.Mention;
import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A message in which a click on the name of a place shows that place. It takes no space while it is empty. */
public final class LinkedText extends TextFlow {
    private final Editor editor;
    private String shown = "";
    private List<Mention> links = List.of();

    public LinkedText(Editor editor) {
        this.editor = editor;
        getStyleClass().add("linked-text");
        Labels.present(this, false);
    }

    public void show(String message) {
        show(message, List.of());
    }

    /** Shows a message that is known to be about the given places. */
    public void show(String message, List<Room> places) {
        List<Room> present = places.stream()
                .filter(room -> editor.workspace().building().contains(room.id()))
                .map(room -> editor.workspace().building().room(room.id()))
                .toList();
        List<Mention> mentions = Mention.in(message, editor.workspace().building(), present);
        if (message.equals(shown) && mentions.equals(links)) {
            return;
        }
        shown = message;
        links = mentions;
        List<Text> parts = new ArrayList<>();
        int end = 0;
        for (Mention mention : mentions) {
            parts.add(Labels.styled(new Text(message.substring(end, mention.start())), "text"));
            parts.add(link(message.substring(mention.start(), mention.end()), mention.id()));
            end = mention.end();
        }
        parts.add(Labels.styled(new Text(message.substring(end)), "text"));
        getChildren().setAll(parts);
        setAccessibleText(message);
        Labels.present(this, !message.isEmpty());
    }

    private Text link(String name, String id) {
        Runnable reveal = () -> {
            editor.select(Selection.ofRoom(id));
            editor.canvas().revealRoom(id);
        };
        Text link = Labels.styled(new Text(name), "text", "place-link");
        link.setAccessibleRole(AccessibleRole.HYPERLINK);
        link.setAccessibleText("Show " + name);
        link.setFocusTraversable(true);
        link.setOnMouseClicked(event -> reveal.run());
        link.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                reveal.run();
            }
        });
        return link;
    }
}
