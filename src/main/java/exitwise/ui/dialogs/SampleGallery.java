package exitwise.ui.dialogs;

import exitwise.drawing.map.Picture;
import exitwise.drawing.map.Viewport;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.style.Look;
import exitwise.drawing.zones.Zones;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.solver.BuildingSolver;
import exitwise.text.LengthUnit;
import exitwise.ui.canvas.FxPainter;
import exitwise.ui.controls.Labels;
import exitwise.ui.state.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;

/** The bundled samples, each with a picture of its solved plan and a line on what it shows. */
public final class SampleGallery {
    private static final double WIDTH = 250;
    private static final double HEIGHT = 130;
    private static final int COLUMNS = 4;

    private final Workspace workspace;
    private final Dialog<ButtonType> dialog = new Dialog<>();

    private SampleGallery(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void show(Workspace workspace) {
        workspace
                .tasks()
                .run(
                        "Opening the samples",
                        "The samples could not be read",
                        SampleGallery::solveAll,
                        new SampleGallery(workspace)::show);
    }

    /** Buildings come before the small classroom cases. */
    private static List<Picture> solveAll() {
        return Samples.names().stream()
                .map(name -> AutoLayout.complete(Samples.load(name)))
                .sorted(Comparator.comparing(building -> building.rooms().size() < 12))
                .map(building -> Picture.of(
                        building, Zones.of(new BuildingSolver().solve(building).routes())))
                .toList();
    }

    private void show(List<Picture> samples) {
        GridPane grid = Labels.styled(new GridPane(), "gallery");
        for (int i = 0; i < samples.size(); i++) {
            grid.add(card(samples.get(i)), i % COLUMNS, i / COLUMNS);
        }
        dialog.setTitle("Samples");
        dialog.setHeaderText("Open a sample");
        dialog.getDialogPane().getStyleClass().add("wide");
        dialog.getDialogPane().setContent(grid);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        workspace.dialogs().prepare(dialog);
        dialog.show();
    }

    private Button card(Picture picture) {
        Building building = picture.building();
        Look look = new Look(workspace.settings().look().get().palette(), LengthUnit.METRES, 0.5, Set.of());
        Canvas thumbnail = new Canvas(WIDTH, HEIGHT);
        Viewport view = Viewport.fitting(picture.bounds(), WIDTH, HEIGHT, new Bounds(0, 0, WIDTH, HEIGHT).grown(-18));
        new FxPainter(thumbnail)
                .repaint(look.palette().background(), picture.frame(view, look).shapes());
        Text description = Labels.styled(new Text(building.description()), "description");
        description.setWrappingWidth(WIDTH);
        VBox content = Labels.styled(
                new VBox(thumbnail, Labels.line(building.name(), "heading"), description), "sample-content");

        Button card = Labels.styled(new Button("", content), "sample");
        card.setMaxHeight(Double.MAX_VALUE);
        card.setAccessibleText(building.name() + ". " + building.description());
        card.setOnAction(event -> {
            dialog.close();
            workspace.files().openCopy(() -> building, () -> {});
        });
        return card;
    }
}
