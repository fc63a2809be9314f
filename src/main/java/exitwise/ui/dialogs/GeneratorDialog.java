package exitwise.ui.dialogs;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.Values;
import exitwise.model.Building;
import exitwise.model.Limits;
import exitwise.ui.controls.ChoiceField;
import exitwise.ui.controls.Form;
import exitwise.ui.controls.FormDialog;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.ValueField;
import exitwise.ui.state.Workspace;
import java.util.List;

/** Asks for the shape, size and seed of a random building, and opens it. */
public final class GeneratorDialog {
    private final Workspace workspace;
    private NetworkGenerator.Shape shape = NetworkGenerator.Shape.RANDOM;
    private int size = 40;
    private int seed = 1;

    public GeneratorDialog(Workspace workspace) {
        this.workspace = workspace;
    }

    public void show() {
        ChoiceField<NetworkGenerator.Shape> shapes = new ChoiceField<>(
                "shape",
                "How the rooms hang together",
                List.of(NetworkGenerator.Shape.values()),
                GeneratorDialog::name,
                chosen -> shape = chosen);
        ValueField sizes = new ValueField(
                "size", "How many rooms and junctions", text -> size = Values.whole(text, 1, Limits.MAX_VERTICES));
        ValueField seeds = new ValueField(
                "seed", "Any whole number", text -> seed = Values.whole(text, 0, (int) Limits.MAX_NUMBER));
        shapes.show(shape);
        sizes.reset(Integer.toString(size));
        seeds.reset(Integer.toString(seed));
        Form form = new Form()
                .row("Shape", shapes)
                .row("Size", sizes)
                .row("Seed", seeds)
                .add(Labels.paragraph(
                        "The same shape, size and seed give the same building on every computer, so a class can share one.",
                        "muted"));
        FormDialog.show(
                workspace.dialogs(),
                "Make a random building",
                "Make",
                form,
                List.of(sizes, seeds),
                () -> open(shape, size, seed));
    }

    private void open(NetworkGenerator.Shape chosen, int count, int number) {
        workspace
                .files()
                .openCopy(
                        () -> {
                            Building building = NetworkGenerator.generate(chosen, count, number);
                            return building.withName(name(chosen) + " of " + count + ", seed " + number)
                                    .withSettings(building.settings().withK(Math.min(3, count)));
                        },
                        () -> {});
    }

    private static String name(NetworkGenerator.Shape shape) {
        return switch (shape) {
            case RANDOM -> "Bushy tree";
            case DEEP -> "Deep tree";
            case PATH -> "Path";
            case BINARY -> "Binary tree";
            case SPIDER -> "Spider";
            case TOWER -> "Tower";
            case UNIFORM -> "Path of like rooms";
        };
    }
}
