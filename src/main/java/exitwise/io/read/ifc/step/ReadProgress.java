package exitwise.io.read.ifc.step;

import java.util.concurrent.CancellationException;

/** Hears how far a reading has come. Interrupting the thread that reads cancels it. */
@FunctionalInterface
public interface ReadProgress {
    ReadProgress NONE = (stage, share) -> {};

    /** Takes what is being done, and the share of the whole work that is done, from 0 to 1. */
    void reached(String stage, double share);

    /** Throws a {@link CancellationException} if this thread has been interrupted. */
    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
