package exitwise.ui.panels;

import exitwise.ui.controls.Labels;
import exitwise.ui.controls.ValueField;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Command;
import exitwise.ui.state.Notices;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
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
        HBox offers = Labels.styled(new HBox(), "offers");
        offers.setMinWidth(USE_PREF_SIZE);
        ButtonBase close = Command.of("close-notice", "Close", "Close this notice", notices::dismiss)
                .icon(Feather.X)
                .iconButton();
        PauseTransition timer = new PauseTransition(STAY);
        timer.setOnFinished(event -> notices.dismiss());
        setId("notice");
        getStyleClass().add("toast");
        getChildren().addAll(text, offers, close);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.TOP_CENTER);
        StackPane.setMargin(this, new Insets(8));
        notices.current().subscribe(notice -> {
            timer.stop();
            setVisible(notice != null);
            if (notice != null) {
                text.show(notice.text());
                offers.getChildren()
                        .setAll(notice.offers().stream()
                                .map(offer -> button(editor, offer))
                                .toList());
                Labels.present(offers, !notice.offers().isEmpty());
                // Someone who was typing can answer with Enter.
                if (notices.isAsking() && getScene().getFocusOwner() instanceof ValueField) {
                    Platform.runLater(offers.getChildren().get(0)::requestFocus);
                }
                if (!notice.lasts()) {
                    timer.play();
                }
            }
        });
    }

    private static Button button(Editor editor, Notices.Offer offer) {
        Button button = new Button(offer.text());
        button.setMnemonicParsing(false);
        button.setOnAction(event -> {
            editor.canvas().requestFocus();
            editor.workspace().notices().dismiss();
            offer.action().run();
        });
        return button;
    }
}
