package exitwise.ui;

import exitwise.drawing.Look;
import exitwise.edit.Document;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.export.ExportFeature;
import exitwise.ui.importing.ImportFeature;
import exitwise.ui.playback.PlaybackFeature;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.FilePicker;
import exitwise.ui.state.Plans;
import exitwise.ui.state.UserSettings;
import exitwise.ui.state.Workspace;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
public final class MainWindow implements Shell {
    private final Stage stage;
    private final Workspace workspace;
    private final PlanCanvas canvas;
    private final Menus menus = new Menus();
    private final TabPane sideTabs = new TabPane();
    private final TabPane bottomTabs = new TabPane();
    private final VBox planTab = new VBox();
    private final StackPane overCanvas;
    private final HBox canvases;
    private final BorderPane root = new BorderPane();
    private final Scene scene = new Scene(root);

    public MainWindow(Stage stage, UserSettings settings, FilePicker picker) {
        this.stage = stage;
        workspace = new Workspace(settings, new FxDialogs(stage, settings), picker);
        Looks.follow(scene, settings);
        canvas = new PlanCanvas(workspace);
        canvas.setId("canvas");
        overCanvas = new StackPane(canvas);
        canvases = new HBox(half(overCanvas));
        Plans plans = workspace.plans();
        workspace.networkProperty().subscribe(network -> canvas.show(network, plans.zones().get()));
        plans.zones().subscribe(zones -> canvas.show(workspace.network(), zones));
        plans.stale().subscribe(stale -> canvas.setOption(Look.Option.FADED, stale));
        workspace.document().addListener(change -> {
            if (change == Document.Change.OPENED) {
                canvas.fit();
            }
        });
        sideTabs.getTabs().add(new Tab("Plan", planTab));
        sideTabs.setPrefWidth(310);
        sideTabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        bottomTabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        root.setTop(menus.bar());
        root.setCenter(canvases);
        root.setRight(sideTabs);
        root.setBottom(bottomTabs);
        ImportFeature.install(this);
        ExportFeature.install(this);
        PlaybackFeature.install(this);
        menus.build();
    }

    public void show(double width, double height) {
        root.setPrefSize(width, height);
        stage.setScene(scene);
        stage.sizeToScene();
        stage.show();
    }

    /** Opens the given file. */
    public void begin(@Nullable Path file) {
        if (file != null) {
            workspace.files().open(file);
        }
    }

    /** Closes the window without asking, and ends its work. */
    public void close() {
        workspace.plans().cancel();
        workspace.tasks().cancelAll();
        stage.hide();
    }

    @Override
    public Workspace workspace() {
        return workspace;
    }

    @Override
    public PlanCanvas canvas() {
        return canvas;
    }

    @Override
    public void addCommands(Section section, Command... commands) {
        menus.add(section, commands);
    }

    @Override
    public void addSideTab(Tab tab) {
        sideTabs.getTabs().add(tab);
    }

    @Override
    public void addBottomTab(Tab tab) {
        bottomTabs.getTabs().add(0, tab);
        bottomTabs.getSelectionModel().select(tab);
    }

    @Override
    public void addToPlanTab(Node section) {
        planTab.getChildren().add(section);
    }

    @Override
    public void setBeside(@Nullable Node node) {
        canvases.getChildren().remove(1, canvases.getChildren().size());
        if (node != null) {
            canvases.getChildren().add(half(new StackPane(node)));
        }
    }

    @Override
    public void addOverCanvas(Node node) {
        overCanvas.getChildren().add(node);
    }

    @Override
    public void addStylesheet(String url) {
        scene.getStylesheets().add(url);
    }

    private static Region half(Region region) {
        region.setMinSize(0, 0);
        region.setPrefSize(1, 1);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }
}
