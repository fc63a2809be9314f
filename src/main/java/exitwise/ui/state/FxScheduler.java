package exitwise.ui.state;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;

/** Real threads and the real clock. */
final class FxScheduler implements Scheduler {
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "exitwise-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public void inBackground(Runnable work) {
        workers.execute(work);
    }

    @Override
    public void onWindowThread(Runnable action) {
        Platform.runLater(action);
    }

    @Override
    public Runnable after(Duration delay, Runnable action) {
        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis((double) delay.toMillis()));
        pause.setOnFinished(event -> action.run());
        pause.play();
        return pause::stop;
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(System.nanoTime());
    }
}
