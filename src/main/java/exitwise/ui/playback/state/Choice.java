package exitwise.ui.playback.state;

import exitwise.edit.Question;
import exitwise.model.Network;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Vertex;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scenario that the user asked to see.
 *
 * @param kind how it came about
 * @param title what it is called
 * @param weights null for a kind whose weights follow from the plan
 */
public record Choice(Kind kind, String title, @Nullable Scenario weights) {
    public static final Choice WORST = new Choice(Kind.WORST, "Worst case", null);
    public static final Choice FULL = new Choice(Kind.FULL, "Full building", null);
    public static final Choice EMPTIEST = new Choice(Kind.EMPTIEST, "Emptiest building", null);

    public enum Kind {
        WORST,
        FULL,
        EMPTIEST,
        /** Drawn at random, or set by hand. */
        GIVEN,
        PROOF
    }

    /** Draws each room's people evenly from its range: a whole number, if the range's ends are. */
    public static Choice random(Network network, Random random) {
        double[] weights = network.vertices().stream()
                .mapToDouble(room -> hasWholeRange(room)
                        ? room.min() + random.nextInt((int) (room.max() - room.min()) + 1)
                        : room.min() + random.nextDouble() * (room.max() - room.min()))
                .toArray();
        return new Choice(Kind.GIVEN, "Random scenario", Scenario.of(weights));
    }

    public static Choice own(Scenario weights) {
        return new Choice(Kind.GIVEN, "Your scenario", weights);
    }

    public static Choice ofProof(int number, Scenario weights) {
        return new Choice(Kind.PROOF, "Proof scenario " + number, weights);
    }

    public static boolean hasWholeRange(Vertex room) {
        return room.min() == Math.rint(room.min()) && room.max() == Math.rint(room.max());
    }

    /** Returns what can be shown of this choice. A plan that was stopped early may not know its worst case. */
    Choice under(Plan plan) {
        if (kind != Kind.WORST) {
            return this;
        }
        if (plan.worstCase() == null) {
            return FULL;
        }
        return plan.finished() ? WORST : new Choice(Kind.WORST, "Worst case found", null);
    }

    Scenario scenarioOf(Plan plan) {
        Outcome worst = plan.worstCase();
        if (weights != null) {
            return weights;
        } else if (kind == Kind.WORST && worst != null) {
            return worst.scenario();
        }
        return kind == Kind.EMPTIEST ? Scenario.allMin(plan.network()) : Scenario.allMax(plan.network());
    }

    /** Tells whether the choice still means the same after the network has changed. */
    boolean survives(Network before, Network after) {
        if (weights == null) {
            return true;
        } else if (kind == Kind.PROOF) {
            return Question.isSame(before, after);
        }
        return after.vertices().size() == weights.size()
                && IntStream.range(0, weights.size()).allMatch(v -> {
                    Vertex room = after.vertices().get(v);
                    return room.id().equals(before.vertices().get(v).id())
                            && weights.weight(v) >= room.min()
                            && weights.weight(v) <= room.max();
                });
    }
}
