package exitwise.io.read.ifc.survey;

import exitwise.io.read.ifc.shape.Mesh;
import exitwise.io.read.ifc.shape.Shapes;
import exitwise.io.read.ifc.shape.Vec;
import exitwise.io.read.ifc.step.BrokenEntityException;
import exitwise.io.read.ifc.step.Entity;
import exitwise.io.read.ifc.step.StepFile;
import exitwise.io.read.ifc.survey.Survey.Level;
import exitwise.io.read.ifc.survey.Survey.Stray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads the stairs and ramps as one climb for each storey, however the model groups their flights. */
final class Climbs {
    private static final double AT_FLOOR = 0.45;
    private static final double WIDEST_LANDING = 4;

    private Climbs() {}

    static List<Climb> of(StepFile file, Shapes shapes, Relations relations, StoreyLevels storeys, Findings findings) {
        List<Climb> climbs = new ArrayList<>();
        file.all("IFCSTAIR", "IFCSTAIRFLIGHT", "IFCRAMP", "IFCRAMPFLIGHT").forEach(element -> {
            Entity whole = relations.wholeOf(element);
            if (element.type().endsWith("FLIGHT") && whole != null && whole.is("IFCSTAIR")) {
                return;
            }
            boolean stair = element.type().startsWith("IFCSTAIR");
            List<Entity> parts = relations.partsOf(element);
            String fault = "the model gives it no shape that can be climbed";
            try {
                List<Mesh> meshes = new ArrayList<>(List.of(shapes.of(element)));
                parts.stream()
                        .filter(part -> stair && !part.type().matches("IFC(RAILING|MEMBER|STAIR)"))
                        .forEach(part -> meshes.add(shapes.of(part)));
                Climb climb = Climb.of(Relations.nameOf(element), Mesh.joined(meshes), stair);
                if (climb != null) {
                    climbs.add(climb);
                    return;
                }
                if (parts.stream().anyMatch(part -> part.type().matches("IFC(STAIR|RAMP.*)"))) {
                    return;
                }
            } catch (BrokenEntityException e) {
                fault = e.clause();
            }
            int level = storeys.levelOf(relations.storeyOf(element));
            findings.strays.add(new Stray(stair ? "stair" : "ramp", Relations.nameOf(element), level, null, fault));
        });
        return joinedAtLandings(climbs, storeys).stream()
                .flatMap(climb -> cutAtFloors(climb, storeys.levels()).stream())
                .toList();
    }

    private static List<Climb> joinedAtLandings(List<Climb> climbs, StoreyLevels storeys) {
        List<Climb> joined = new ArrayList<>();
        List<Climb> unfinished = new ArrayList<>();
        for (Climb climb : climbs.stream()
                .sorted(Comparator.comparingDouble(each -> each.foot().z()))
                .toList()) {
            Climb below = unfinished.stream()
                    .filter(other -> other.stair() == climb.stair()
                            && Math.abs(other.head().z() - climb.foot().z()) < AT_FLOOR
                            && gap(other, climb) < WIDEST_LANDING)
                    .min(Comparator.comparingDouble(other -> gap(other, climb)))
                    .orElse(null);
            unfinished.remove(below);
            Climb longer = below == null ? climb : below.then(climb);
            (storeys.isFarFromAll(longer.head().z(), AT_FLOOR) ? unfinished : joined).add(longer);
        }
        joined.addAll(unfinished);
        return joined;
    }

    private static double gap(Climb lower, Climb upper) {
        return lower.head().minus(upper.foot()).length();
    }

    private static List<Climb> cutAtFloors(Climb climb, List<Level> levels) {
        List<Climb> parts = new ArrayList<>();
        List<Vec> line = climb.line();
        int start = 0;
        for (Level level : levels) {
            if (level.height() > line.get(start).z() + 2
                    && level.height() < climb.head().z() - 2) {
                int end = start + 1;
                while (line.get(end).z() < level.height() - 0.1) {
                    end++;
                }
                if (end < line.size() - 1) {
                    parts.add(climb.part(start, end));
                    start = end;
                }
            }
        }
        parts.add(climb.part(start, line.size() - 1));
        return parts;
    }
}
