package exitwise.ui.state;

import java.time.Duration;

/** Decides where and when the window's work runs. Tests swap it, and so choose the order of events. */
public interface Scheduler {
    void inBackground(Runnable work);

    /** Runs the action later on the window's thread. It may be called from any thread. */
    void onWindowThread(Runnable action);

    /** Runs the action on the window's thread after a delay, and returns what calls it off. */
    Runnable after(Duration delay, Runnable action);

    /** Returns the time since some fixed instant. It may be called from any thread. */
    Duration now();
}
