package exitwise.ui.export;

import exitwise.checks.CheckResult;
import exitwise.checks.Checks;
import exitwise.model.Routes;
import exitwise.report.Report;
import exitwise.ui.state.Notices;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Runs the checks for one report and, if they take a while, offers to write the report without the rest of them. */
final class ReportChecks {
    private static final Duration PATIENCE = Duration.seconds(2);

    private final Notices notices;
    private final Checks checks;
    private final PauseTransition wait = new PauseTransition(PATIENCE);
    private Notices.@Nullable Notice offer;
    private @Nullable Thread worker;

    ReportChecks(Notices notices) {
        this(notices, new Checks().timeLimit(Report.CHECKS_TIME));
    }

    ReportChecks(Notices notices, Checks checks) {
        this.notices = notices;
        this.checks = checks;
        wait.setOnFinished(event -> {
            notices.ask(
                    "Running the checks for the report…", List.of(new Notices.Offer("Leave the Rest Out", this::stop)));
            offer = notices.current().get();
        });
    }

    /** Takes up to {@link Report#CHECKS_TIME}, so call it off the JavaFX thread. */
    CheckResult run(Routes plan) {
        setWorker(Thread.currentThread());
        Platform.runLater(wait::play);
        try {
            return checks.run(plan);
        } finally {
            setWorker(null);
            // The stop was meant for the checks, and would break off the writing of the file.
            Thread.interrupted();
            Platform.runLater(this::withdrawOffer);
        }
    }

    private void withdrawOffer() {
        wait.stop();
        if (offer != null && offer.equals(notices.current().get())) {
            notices.dismiss();
        }
    }

    private synchronized void setWorker(@Nullable Thread thread) {
        worker = thread;
    }

    private synchronized void stop() {
        if (worker != null) {
            worker.interrupt();
        }
    }
}
