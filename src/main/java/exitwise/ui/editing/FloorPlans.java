package exitwise.ui.editing;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.style.Look;
import exitwise.edit.Lengths;
import exitwise.edit.Values;
import exitwise.io.picture.PictureFile;
import exitwise.model.Point;
import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.canvas.Tool;
import exitwise.ui.controls.Form;
import exitwise.ui.controls.FormDialog;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.ValueField;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.FilePicker;
import exitwise.ui.state.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds, scales and removes the picture beneath the drawing. */
public final class FloorPlans {
    private static final String FAILURE = "The floor plan could not be read";

    private final Editor editor;
    private final Workspace workspace;

    public FloorPlans(Editor editor, Commands commands) {
        this.editor = editor;
        workspace = editor.workspace();
        commands.add(
                        "floor-plan",
                        "Add Floor Plan…",
                        "Put a PNG, a JPEG or a page of a PDF beneath the drawing",
                        () -> workspace
                                .picker()
                                .open(
                                        "Floor plan",
                                        List.of(new FilePicker.Filter(
                                                "Pictures and PDF files", PictureFile.EXTENSIONS)))
                                .ifPresent(this::add))
                .icon(Feather.IMAGE)
                .shortcut("Shortcut+B");
        commands.add("set-scale", "Set Scale", "Click two points, then type how far apart they are", this::calibrate)
                .icon(Feather.CROSSHAIR);
        commands.add(
                        "remove-floor-plan",
                        "Remove Floor Plan",
                        "Take the picture away, and keep the drawing",
                        () -> editor.apply(
                                "Remove Floor Plan",
                                building -> building.withFloor(
                                        building.floors().get(0).withFloorPlan(null))))
                .icon(Feather.TRASH_2)
                .disabledWhen(workspace
                        .buildingProperty()
                        .map(building -> building.floors().get(0).floorPlan() == null));
    }

    /** Tells by its name whether a file is meant as a floor plan. */
    public static boolean takes(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return PictureFile.EXTENSIONS.stream().anyMatch(ending -> name.endsWith("." + ending));
    }

    public void add(Path file) {
        workspace.tasks().run("Reading the floor plan", FAILURE, () -> PictureFile.pages(file), pages -> {
            if (pages <= 1) {
                add(file, 1);
                return;
            }
            ValueField page =
                    new ValueField("page", "The page with the floor plan", text -> Values.whole(text, 1, pages));
            page.reset("1");
            page.setUnit("of " + pages);
            FormDialog.show(
                    workspace.dialogs(),
                    "Which page of " + file.getFileName() + "?",
                    "Add",
                    new Form().row("Page", page),
                    List.of(page),
                    () -> add(file, Values.whole(page.getText(), 1, pages)));
        });
    }

    private void add(Path file, int page) {
        Bounds drawn = editor.canvas().picture().bounds();
        double size = Math.max(drawn.width(), drawn.height());
        Bounds area = size == 0
                ? null
                : drawn.grown(workspace.building().floors().get(0).floorPlan() == null ? size / 10 : 0);
        int opening = workspace.document().opening();
        workspace
                .tasks()
                .run("Reading the floor plan", FAILURE, () -> PictureFile.read(file, page, area), floorPlan -> {
                    if (workspace.document().opening() == opening) {
                        editor.apply(
                                "Add Floor Plan",
                                building -> building.withFloor(
                                        building.floors().get(0).withFloorPlan(floorPlan)));
                        workspace.settings().shows(Look.Option.FLOOR_PLAN).set(true);
                        editor.canvas().fit();
                        calibrate();
                    }
                });
    }

    private void calibrate() {
        ObjectProperty<@Nullable Tool> borrowed = editor.canvas().borrowedTool();
        borrowed.set(new MeasureTool(this::askDistance));
        workspace
                .notices()
                .postLasting("To set the scale, click two points whose distance you know. Escape skips this.");
        borrowed.addListener(new ChangeListener<@Nullable Tool>() {
            @Override
            public void changed(
                    ObservableValue<? extends @Nullable Tool> property, @Nullable Tool before, @Nullable Tool after) {
                borrowed.removeListener(this);
                workspace.notices().dismiss();
            }
        });
        editor.canvas().requestFocus();
    }

    private void askDistance(Point from, Point to) {
        editor.canvas().borrowedTool().set(null);
        Units units = workspace.units().get();

        ValueField distance = new ValueField(
                "distance",
                "The true distance between the two points",
                text -> Lengths.calibrate(workspace.building(), from, to, Values.length(text, units)));
        distance.reset(Numbers.brief(
                units.shownLength(from.distanceTo(to) * workspace.building().scale())));
        distance.setUnit(units.lengthSymbol());

        Form form = new Form()
                .row("Distance", distance)
                .add(Labels.paragraph(
                        "Corridors that follow the drawing are measured again. Typed lengths stay.", "muted"));
        FormDialog.show(
                workspace.dialogs(),
                "How far apart are the two points?",
                "Set scale",
                form,
                List.of(distance),
                () -> setScale(from, to, Values.length(distance.getText(), units)));
    }

    private void setScale(Point from, Point to, double length) {
        editor.apply("Set Scale", building -> Lengths.calibrate(building, from, to, length));
        if (workspace.building().rooms().isEmpty()) {
            editor.use(Mode.CORRIDOR);
            workspace.notices().post("Now drag along the main corridor. Then add rooms to it with Room.");
        }
    }
}
