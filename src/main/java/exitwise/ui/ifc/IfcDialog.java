package exitwise.ui.ifc;

import exitwise.io.read.ifc.IfcBuilding;
import exitwise.text.Numbers;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.PreviewDialog;
import exitwise.ui.state.Workspace;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** Shows a model floor by floor, beside its exits, its people and the report on it. */
final class IfcDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.OK_DONE);

    private IfcDialog() {}

    /** Shows the dialog and returns. If the user cancels, {@code accepted} is not run. */
    static void show(IfcReview review, Workspace workspace, Runnable accepted) {
        UseList uses = new UseList(review);
        Tab people = tab("People", uses);
        people.setId("ifc-people");
        TabPane tabs = new TabPane(tab("Exits", new OuterDoorList(review)), people, tab("Report", report(review)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        BorderPane plan = new BorderPane(new ModelPlan(review));
        plan.setBottom(outcome(review));

        Dialog<ButtonType> dialog =
                PreviewDialog.of("Import " + review.survey.name(), tabs, plan, IfcDialog.class.getResource("ifc.css"));
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(IMPORT, ButtonType.CANCEL);
        Node accept = pane.lookupButton(IMPORT);
        accept.setId("ifc-accept");
        accept.disableProperty().bind(review.busy);
        accept.addEventFilter(ActionEvent.ACTION, event -> {
            if (!uses.commit() || review.busy.get()) {
                tabs.getSelectionModel().select(people);
                event.consume();
            }
        });
        dialog.setOnHidden(event -> {
            review.close();
            if (IMPORT.equals(dialog.getResult())) {
                accepted.run();
            }
        });
        workspace.dialogs().prepare(dialog);
        dialog.show();
        accept.requestFocus();
    }

    private static Tab tab(String title, Node content) {
        return new Tab(title, Labels.scrolling(Labels.styled(content, "panel")));
    }

    private static Node report(IfcReview review) {
        VBox lines = new VBox();
        lines.setId("ifc-report");
        Runnable show = () -> lines.getChildren()
                .setAll(review.built.get().report(review.keepsAll.get()).stream()
                        .map(line -> Labels.paragraph(line, "note"))
                        .toList());
        review.built.subscribe(show);
        review.keepsAll.subscribe(keeps -> show.run());
        return lines;
    }

    private static Node outcome(IfcReview review) {
        Label summary = Labels.paragraph("", "heading");
        summary.setId("ifc-summary");
        Label problem = Labels.paragraph("");
        RadioButton keep = new RadioButton("Keep in view, to join by hand before solving");
        keep.setId("ifc-keep");
        RadioButton leave = new RadioButton();
        leave.setId("ifc-leave");
        new ToggleGroup().getToggles().addAll(keep, leave);
        leave.setSelected(!review.keepsAll.get());
        keep.selectedProperty().bindBidirectional(review.keepsAll);
        VBox card = Labels.styled(new VBox(problem, keep, leave), "card", "warning");
        Runnable show = () -> {
            summary.setText(review.summary());
            problem.setText(unjoined(review));
            leave.setText(
                    review.built.get().joined().leftOut().isEmpty() ? "Leave out" : "Leave out; the plan will say so");
            Labels.present(card, !review.built.get().problems().isEmpty());
        };
        review.built.subscribe(show);
        review.keepsAll.subscribe(keeps -> show.run());
        return Labels.styled(new VBox(summary, card), "panel");
    }

    private static String unjoined(IfcReview review) {
        IfcBuilding built = review.built.get();
        int spaces = built.stranded().size() + review.survey.shapeless().size();
        int strays = review.survey.strays().size();
        double people = built.peopleLeftOut();
        String text = spaces == 0
                ? ""
                : Numbers.count(spaces, "space") + (spaces == 1 ? " has" : " have") + " no way out"
                        + (people == 0 ? "" : ", with up to " + Numbers.people(people, people)) + ". ";
        return text
                + (strays == 0
                        ? ""
                        : strays + (strays == 1 ? " door or stair" : " doors or stairs") + " joined nothing. ")
                + "The report has the names.";
    }
}
