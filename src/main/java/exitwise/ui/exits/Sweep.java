package exitwise.ui.exits;

import exitwise.edit.Document;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.RoutedPlan;
import exitwise.model.graph.Question;
import exitwise.solver.BuildingSolver;
import exitwise.text.Numbers;
import exitwise.ui.state.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Solves one building for each number of exits in turn, in the background, and keeps the figures. */
final class Sweep {
    private static final int BATCH = 8;
    private static final int MOST_UNASKED = 40;

    /** For each number of exits. What is not proven by then is marked so. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /**
     * The figures of the plan of least max regret with k exits.
     *
     * @param bestTimeAtMax what a plan made for the full building alone would take; null if that is not known
     */
    public record Row(
            int k,
            double timeAtMax,
            double maxRegret,
            @Nullable Double bestTimeAtMax,
            boolean proven) {}

    private record Answer(@Nullable Row row, String failure) {}

    private final Tasks.Latest solving;
    private final Runnable changed;
    private final List<Row> rows = new ArrayList<>();
    private Building building = Document.newBuilding();
    private int first;
    private int last;
    private int most;
    private boolean running;
    private String failure = "";

    Sweep(Tasks tasks, Runnable changed) {
        solving = tasks.latest();
        this.changed = changed;
    }

    List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the number of exits that is being solved for, if any. */
    OptionalInt working() {
        return running ? OptionalInt.of(first + rows.size()) : OptionalInt.empty();
    }

    /** Returns why the sweep broke off, or nothing. */
    String failure() {
        return failure;
    }

    /** Tells whether the building has places for more exits than have been asked for. */
    boolean canExtend() {
        return last < most && failure.isEmpty();
    }

    /** Turns to a building. The figures stay if it differs from the last only in k, or in what the solver ignores. */
    void follow(Building network) {
        Building asked = withK(network, 1);
        if (!Question.of(building).equals(Question.of(asked))) {
            rest();
            rows.clear();
            failure = "";
            building = asked;
            first = Math.max(1, count(ExitRule.EXISTING));
            most = Math.max(first, network.rooms().size() - count(ExitRule.FORBIDDEN));
            last = first + BATCH - 1;
        }
        last = Math.min(
                most, Math.max(last, Math.min(MOST_UNASKED, network.settings().k() + 1)));
    }

    void extend() {
        last = Math.min(most, last + BATCH);
        resume();
    }

    void resume() {
        int k = first + rows.size();
        if (!running && k <= last && failure.isEmpty()) {
            running = true;
            Building question = withK(building, k);
            solving.run(() -> solve(question), answer -> {
                running = false;
                failure = answer.failure;
                if (answer.row != null) {
                    rows.add(answer.row);
                }
                resume();
            });
        }
        changed.run();
    }

    void rest() {
        solving.cancel();
        running = false;
    }

    static Building withK(Building network, int k) {
        return network.withSettings(network.settings().withK(k));
    }

    private static Answer solve(Building question) {
        int k = question.settings().k();
        try {
            RoutedPlan plan = new BuildingSolver().timeLimit(PATIENCE).solve(question);
            return new Answer(new Row(k, plan.timeAtMax(), plan.maxRegret(), plan.bestTimeAtMax(), plan.optimal()), "");
        } catch (BadInputException refused) {
            return new Answer(null, String.valueOf(refused.getMessage()));
        } catch (CancellationException outOfTime) {
            return new Answer(null, "No plan with " + Numbers.count(k, "exit") + " was found in time.");
        }
    }

    private int count(ExitRule rule) {
        return (int)
                building.rooms().stream().filter(room -> room.exit() == rule).count();
    }
}
