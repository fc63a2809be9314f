package exitwise.ui.export;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.wing;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.checks.CheckResult;
import exitwise.checks.Checks;
import exitwise.model.Routes;
import exitwise.ui.Journey;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("export")
class ReportChecksJourneyTest extends Journey {
    private record Ending(CheckResult result, boolean stillInterrupted) {}

    @Test
    void leavingTheRestOutEndsTheChecksAndLetsTheReportBeWritten() throws Exception {
        open(wing());
        Checks endless = new Checks().onProgress(soFar -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        });
        ReportChecks checks = fx(() -> new ReportChecks(workspace.notices(), endless));
        FutureTask<Ending> export = new FutureTask<>(() -> new Ending(
                checks.run(Routes.of(wing(), WING_SINKS)),
                Thread.currentThread().isInterrupted()));
        Thread worker = new Thread(export);
        worker.setDaemon(true);
        worker.start();

        await(() -> workspace.notices().isAsking());
        awaitFrame();
        clickOn("Leave the Rest Out");
        await(export::isDone);

        assertThat(export.get().result().finished()).isFalse();
        assertThat(export.get().result().unchecked()).isEqualTo(2);
        assertThat(export.get().stillInterrupted()).isFalse();
        await(() -> !workspace.notices().isAsking());
    }
}
