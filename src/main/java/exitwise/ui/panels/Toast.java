package exitwise.ui.panels;

import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Command;
import exitwise.ui.state.Notices;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** Shows the current notice at the top of the canvas. */
public final class Toast extends HBox {
    private static final Duration STAY = Duration.seconds(8);

    public Toast(Editor editor) {
        Notices notices = editor.workspace().notices();
        LinkedText text = new LinkedText(editor);
        text.setMaxHeight(USE_PREF_SIZE);
        Button offer = new Button();
        offer.setMinWidth(USE_PREF_SIZE);
        ButtonBase close = Command.of("close-notice", "Close", "Close this notice", notices::dismiss)
                .icon(Feather.X)
                .iconButton();
        PauseTransition timer = new PauseTransition(STAY);
        timer.setOnFinished(event -> notices.dismiss());
        setId("notice");
        getStyleClass().add("toast");
        getChildren().addAll(text, offer, close);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.TOP_CENTER);
        StackPane.setMargin(this, new Insets(8));
        notices.current().subscribe(notice -> {
            timer.stop();
            setVisible(notice != null);
            if (notice != null) {
                text.show(notice.text());
                Notices.Offer offered = notice.offer();
                Labels.present(offer, offered != null);
                if (offered != null) {
                    offer.setText(offered.text());
                    offer.setOnAction(event -> {
                        notices.dismiss();
                        offered.action().run();
                    });
                }
                if (!notice.lasts()) {
                    timer.play();
                }
            }
        });
    }
}
