package exitwise.solver.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Drops the scenarios that a proof does not need. */
public final class Proofs {
    private Proofs() {}

    /** Returns some of the parts, which still prove the claim and of which none can be left out. */
    public static <T> List<T> minimal(List<T> parts, Predicate<List<T>> proves) {
        List<T> kept = parts;
        // Most parts are not needed, so long runs of them are tried first.
        for (int run = Integer.highestOneBit(parts.size()); run > 0; run /= 2) {
            for (int end = kept.size(); end > 0; end -= run) {
                List<T> fewer = new ArrayList<>(kept);
                fewer.subList(Math.max(0, end - run), end).clear();
                if (!fewer.isEmpty() && proves.test(fewer)) {
                    kept = fewer;
                }
            }
        }
        return kept;
    }
}
