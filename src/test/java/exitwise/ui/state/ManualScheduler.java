package exitwise.ui.state;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Runs nothing until the test says so, and all of it on the test's thread. */
public final class ManualScheduler implements Scheduler {
    private record Alarm(Duration due, Runnable action) {}

    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Deque<Runnable> results = new ArrayDeque<>();
    private final List<Alarm> alarms = new ArrayList<>();
    private Duration now = Duration.ZERO;

    @Override
    public void inBackground(Runnable job) {
        work.add(job);
    }

    @Override
    public void onWindowThread(Runnable action) {
        results.add(action);
    }

    @Override
    public Runnable after(Duration delay, Runnable action) {
        Alarm alarm = new Alarm(now.plus(delay), action);
        alarms.add(alarm);
        return () -> alarms.remove(alarm);
    }

    @Override
    public Duration now() {
        return now;
    }

    /** Does the waiting work, and returns its results undelivered, so that they can arrive late. */
    public Runnable workAndHold() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
        List<Runnable> held = List.copyOf(results);
        results.clear();
        return () -> held.forEach(Runnable::run);
    }

    /** Does the waiting work and delivers its results, but not the work that those start. */
    public void step() {
        workAndHold().run();
    }

    /** Does all work and all that follows from it, always the newest first, as if older work were slower. */
    public void finishNewestFirst() {
        while (!work.isEmpty() || !results.isEmpty()) {
            (results.isEmpty() ? work.removeLast() : results.remove()).run();
        }
    }

    /** Moves the clock on, and rings the alarms that are due. */
    public void pass(Duration time) {
        now = now.plus(time);
        for (Alarm alarm : List.copyOf(alarms)) {
            if (alarm.due.compareTo(now) <= 0 && alarms.remove(alarm)) {
                alarm.action.run();
            }
        }
    }

    /** Lets a second pass, which ends the pause after an edit, and does all work in order. */
    public void settle() {
        pass(Duration.ofSeconds(1));
        while (!work.isEmpty() || !results.isEmpty()) {
            step();
        }
    }
}
