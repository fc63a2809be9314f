package exitwise.ui.state;

import exitwise.drawing.zones.Zones;
import exitwise.edit.Document;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Goal;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Technique;
import exitwise.model.graph.Question;
import exitwise.solver.BuildingSolver;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps a plan in step with the document. At most one call of the solver counts at a time: the newest. */
public final class Plans {
    /** Where solving stands. */
    public enum State {
        NOTHING_DRAWN,
        /** The drawing has changed, and solving has not begun. */
        OUT_OF_DATE,
        SOLVING,
        READY,
        /** The solver gave a {@linkplain Plans#refusal reason} in place of a plan. */
        REFUSED
    }

    private static final Duration PAUSE_AFTER_EDIT = Duration.millis(120);

    private final Document document;
    private final UserSettings settings;
    private final Tasks tasks;
    private final Tasks.Latest redrawing;
    private final Tasks.Latest colouring;
    private final PauseTransition pause = new PauseTransition(PAUSE_AFTER_EDIT);
    private final ObjectProperty<Technique> method = new SimpleObjectProperty<>(Technique.SCENARIOS);
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.NOTHING_DRAWN);
    private final ReadOnlyObjectWrapper<@Nullable Solution> solved = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Solution> current = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Solution> shown = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Zones> zones = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private Question asked;
    private @Nullable SolveTask running;

    Plans(Document document, UserSettings settings, Tasks tasks) {
        this.document = document;
        this.settings = settings;
        this.tasks = tasks;
        redrawing = tasks.latest();
        colouring = tasks.latest();
        asked = Question.of(document.building());
        pause.setOnFinished(event -> solve());
        document.addListener(this::follow);
        method.addListener((property, before, after) -> outdate());
        settings.autoSolve().addListener((property, before, on) -> {
            if (on && state.get() == State.OUT_OF_DATE) {
                solve();
            }
        });
    }

    /** Returns the plan to play, explain or export, the solver's or an own one; null while it is out of date. */
    public ReadOnlyObjectProperty<@Nullable Solution> current() {
        return current.getReadOnlyProperty();
    }

    /** Returns the solver's plan, even behind an own one; null while it is out of date, and behind a plan file. */
    public ReadOnlyObjectProperty<@Nullable Solution> solved() {
        return solved.getReadOnlyProperty();
    }

    /** Returns the plan to describe: the current one, the best so far, or the last one while it is {@link #stale}. */
    public ReadOnlyObjectProperty<@Nullable Solution> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Returns the zones on the canvas. Those of an own plan are here before its figures are known. */
    public ReadOnlyObjectProperty<@Nullable Zones> zones() {
        return zones.getReadOnlyProperty();
    }

    /** Tells whether the plan on show belongs to an earlier drawing. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty refusal() {
        return refusal.getReadOnlyProperty();
    }

    public ObjectProperty<Technique> method() {
        return method;
    }

    /** Tells whether a solve is running or about to. */
    public boolean isBusy() {
        return running != null || pause.getStatus() == Animation.Status.RUNNING;
    }

    public void solve() {
        Building snapshot = document.building();
        if (!snapshot.rooms().isEmpty()) {
            Technique insisted = method.get() == Technique.SCENARIOS ? null : method.get();
            start("", solver -> solver.technique(insisted).solve(snapshot));
        }
    }

    /** Ends the running solve, and keeps its best plan so far. */
    public void stop() {
        if (running != null) {
            running.stop();
        }
    }

    /** Shows these routes in place of the solver's, until an edit changes the question. Their figures follow. */
    public void showOwn(String title, Routing routing, Goal goal) {
        Building snapshot = document.building();
        Zones earlier = zones.get();
        start(title, solver -> solver.goal(goal).evaluate(Routes.of(snapshot, routing)));
        colouring.run(() -> zonesAfter(earlier, Routes.of(snapshot, routing)), zones::set);
    }

    /** Solves for another objective, and shows the result as an own plan. */
    public void showBestFor(String title, Goal goal) {
        Building snapshot = document.building();
        start(title, solver -> solver.goal(goal).solve(snapshot));
    }

    /** Goes back from an own plan to the solver's. */
    public void showSolved() {
        Solution known = solved.get();
        if (known == null) {
            solve();
        } else {
            cancel();
            publish(known);
        }
    }

    /** Drops the running solve, and one that is about to start. */
    public void cancel() {
        pause.stop();
        colouring.cancel();
        SolveTask dropped = running;
        running = null;
        if (dropped != null) {
            dropped.cancel();
        }
    }

    static Zones zonesAfter(@Nullable Zones earlier, Routes routes) {
        return earlier == null ? Zones.of(routes) : earlier.followedBy(routes);
    }

    private void follow(Document.Change change) {
        if (change == Document.Change.OPENED) {
            show(null);
            outdate();
        } else if (change == Document.Change.EDITED) {
            if (asked.equals(Question.of(document.building()))) {
                redraw();
            } else {
                outdate();
            }
        }
    }

    private void outdate() {
        cancel();
        redrawing.cancel();
        asked = Question.of(document.building());
        current.set(null);
        solved.set(null);
        stale.set(true);
        if (asked.nodes().isEmpty()) {
            show(null);
            state.set(State.NOTHING_DRAWN);
        } else {
            state.set(State.OUT_OF_DATE);
            if (settings.autoSolve().get()) {
                pause.playFromStart();
            }
        }
    }

    /** Carries the plans over to the present drawing, so that they have its names and positions. */
    private void redraw() {
        record Both(Solution current, @Nullable Solution solved) {}
        Building drawing = document.building();
        Solution front = current.get();
        Solution behind = solved.get();
        if (front != null) {
            redrawing.run(
                    () -> new Both(front.on(drawing), behind != null && front.isOwn() ? behind.on(drawing) : null),
                    both -> {
                        solved.set(front.isOwn() ? both.solved() : both.current());
                        if (running == null) {
                            show(both.current());
                        }
                        current.set(both.current());
                    });
        }
    }

    private void start(String title, Function<BuildingSolver, RoutedPlan> call) {
        cancel();
        SolveTask task = new SolveTask(new BuildingSolver(), call, title, zones.get());
        running = task;
        task.valueProperty().addListener((property, before, soFar) -> {
            if (task.equals(running)) {
                show(soFar);
            }
        });
        task.setOnSucceeded(event -> end(task, () -> publish(task.getValue())));
        task.setOnFailed(event -> end(task, () -> fail(task.getException())));
        state.set(State.SOLVING);
        tasks.start("", task);
    }

    private void end(SolveTask task, Runnable outcome) {
        if (task.equals(running)) {
            running = null;
            colouring.cancel();
            outcome.run();
        }
    }

    private void publish(Solution solution) {
        redrawing.cancel();
        if (!solution.isOwn()) {
            solved.set(solution);
        }
        show(solution);
        current.set(solution);
        state.set(State.READY);
        if (!solution.plan().building().equals(document.building())) {
            redraw();
        }
    }

    private void fail(Throwable failure) {
        if (failure instanceof BadInputException) {
            refusal.set(failure.getMessage());
        } else if (failure instanceof CancellationException) {
            refusal.set("Solving was stopped before it had found a plan.");
        } else {
            refusal.set("Solving failed.");
            tasks.show("Solving failed", failure);
        }
        current.set(null);
        stale.set(true);
        state.set(State.REFUSED);
    }

    private void show(@Nullable Solution solution) {
        zones.set(solution == null ? null : solution.zones());
        shown.set(solution);
        stale.set(false);
    }
}
