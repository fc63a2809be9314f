package exitwise.solver.core;

/** Hears what a method has proven so far, so that stopping early still gives a result. */
public interface Progress {
    void judged(Verdict verdict);

    /** Hears that every plan has at least this max regret. */
    void bounded(double lowerBound);
}
