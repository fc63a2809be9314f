package exitwise.drawing;

import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.text.PlanText;
import java.util.ArrayList;
import java.util.List;

/** Draws the exits. A sign that would cover an earlier one shrinks to a dot until the view is closer. */
final class SignLayer {
    private SignLayer() {}

    /** Adds the signs, and marks the space that they take. */
    static void addTo(List<Shape> shapes, Scene scene, Space space) {
        List<Shape> signs = new ArrayList<>();
        for (int zone = 0; zone < scene.ways.zoneCount(); zone++) {
            Ways.Exit exit = scene.ways.exit(zone);
            if (exit != null) {
                boolean existing = exit.onVertex() && scene.vertex(exit.from()).exit() == ExitRule.EXISTING;
                add(scene.at(exit), PlanText.letter(zone), existing, scene, space, shapes, signs);
            }
        }
        for (int v = 0; scene.picture.rules().existing() > 0 && v < scene.size(); v++) {
            if (scene.hasSign(v) && !scene.ways.isExit(v)) {
                add(scene.at(v), "", true, scene, space, shapes, signs);
            }
        }
        shapes.addAll(signs);
    }

    private static void add(
            Point at, String letter, boolean existing, Scene scene, Space space, List<Shape> dots, List<Shape> signs) {
        if (!scene.reach.contains(at.x(), at.y())) {
            return;
        }
        Bounds sign = Bounds.around(at.x(), at.y(), scene.signRadius, scene.signRadius);
        if (space.isFree(sign.grown(-3 * scene.scale))) {
            scene.symbols.sign(signs, at.x(), at.y(), scene.signRadius, letter, existing);
            space.take(sign.grown((existing ? Symbols.FRAME : 1) * scene.scale));
        } else {
            double half = 3.5 * scene.scale;
            dots.add(new Shape.Box(Bounds.around(at.x(), at.y(), half, half), 0, scene.palette.exit()));
        }
    }
}
