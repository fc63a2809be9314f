package exitwise.ui.explain;

import exitwise.model.BadInputException;
import exitwise.solver.BuildingSolver;
import exitwise.text.Units;
import exitwise.ui.state.Tasks;
import exitwise.ui.state.playback.Drill;
import exitwise.ui.state.playback.Evacuation;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Fills a section with the reason for the flow bound of a drill's scenario, which it works out in the background. */
final class FlowBoundFinder {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Tasks.Latest finding;
    private final HoldupSection section;
    private @Nullable Evacuation asked;
    private @Nullable Units askedIn;

    FlowBoundFinder(Tasks tasks, HoldupSection section) {
        finding = tasks.latest();
        this.section = section;
        section.show(null);
    }

    /** Follows a drill, if there is one. The paper's trees need no bound, since their best time is proven. */
    void follow(@Nullable Drill drill, Units units) {
        Evacuation course = drill == null || drill.solution().plan().flowBound() == null ? null : drill.course();
        if (course != null && course.equals(asked) && units.equals(askedIn)) {
            return;
        }
        asked = course;
        askedIn = units;
        finding.cancel();
        section.show(null);
        if (drill != null && course != null) {
            finding.run(() -> find(drill, units), found -> section.show(found.orElse(null)));
        }
    }

    private static Optional<Holdup> find(Drill drill, Units units) {
        try {
            return Optional.of(new BuildingSolver()
                            .threads(1)
                            .timeLimit(PATIENCE)
                            .flowBound(drill.building(), drill.scenario()))
                    .filter(bound -> !bound.rooms().isEmpty())
                    .map(bound -> Holdup.ofBound(
                            bound,
                            drill.course().zones().routes(),
                            drill.scenario(),
                            drill.course().time(),
                            units));
        } catch (CancellationException | BadInputException noBound) {
            // A what-if may break the exit rules, which its routes do not need.
            return Optional.empty();
        }
    }
}
