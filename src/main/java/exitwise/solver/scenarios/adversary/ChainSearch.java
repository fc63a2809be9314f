package exitwise.solver.scenarios.adversary;

import exitwise.solver.core.Corner;
import exitwise.solver.scenarios.planner.Hindsight;
import exitwise.solver.scenarios.planner.ScenarioPool;
import exitwise.solver.scenarios.planner.Threat;
import exitwise.solver.scenarios.planner.TickRange;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;

/**
 * Finds the scenario of a {@link Chain} with the most regret, exactly, by branch and bound on stretches of it. The
 * best time is monotone and grows by at most the added weight, so those of a few links bound all the others. At worst
 * it asks for the best time of every link.
 */
final class ChainSearch {
    /** The link of most regret. */
    record Worst(int link, Threat threat) {}

    /**
     * The links strictly between two others. The left one has a known best time; the right one a range.
     *
     * @param bound the most regret that any of them can have
     */
    private record Gap(int left, long leftBest, int right, TickRange rightBest, long bound) {}

    private final Chain chain;
    private final Hindsight hindsight;
    private final PriorityQueue<Gap> gaps =
            new PriorityQueue<>(Comparator.comparingLong(Gap::bound).reversed().thenComparingInt(Gap::left));
    private long toBeat;
    private Optional<Worst> worst = Optional.empty();

    private ChainSearch(Chain chain, Hindsight hindsight, long toBeat) {
        this.chain = chain;
        this.hindsight = hindsight;
        this.toBeat = toBeat;
    }

    /** Returns the worst link, if its regret is above {@code toBeat}. */
    static Optional<Worst> above(long toBeat, Chain chain, Hindsight hindsight, long bestAtMax) {
        ChainSearch search = new ChainSearch(chain, hindsight, toBeat);
        search.queue(-1, hindsight.atMin(), chain.size(), new TickRange(0, bestAtMax));
        while (!search.gaps.isEmpty() && search.gaps.peek().bound() > search.toBeat) {
            search.split(search.gaps.remove());
        }
        return search.worst;
    }

    private void queue(int left, long leftBest, int right, TickRange rightBest) {
        Gap gap = new Gap(left, leftBest, right, rightBest, 0);
        long bound = Long.MIN_VALUE;
        for (int link = left + 1; link < right; link++) {
            bound = Math.max(bound, mostRegret(gap, link));
        }
        gaps.add(new Gap(left, leftBest, right, rightBest, bound));
    }

    private long leastBest(Gap gap, int link) {
        return gap.right() == chain.size()
                ? gap.leftBest()
                : Math.max(gap.leftBest(), gap.rightBest().low() - chain.mostRise(link, gap.right()));
    }

    private long mostRegret(Gap gap, int link) {
        long leastBest = leastBest(gap, link);
        return leastBest < chain.ceiling() ? chain.time(link) - leastBest : Long.MIN_VALUE;
    }

    private void split(Gap gap) {
        int first = gap.left() + 1;
        int last = gap.right() - 1;
        while (mostRegret(gap, first) <= toBeat) {
            first++;
        }
        while (mostRegret(gap, last) <= toBeat) {
            last--;
        }
        int link = pick(gap, first, last);
        long most = Math.min(gap.rightBest().high(), gap.leftBest() + chain.mostRise(gap.left(), link));
        long clearsTheRest = Math.min(chain.time(last) - toBeat, chain.ceiling());
        Corner corner = chain.corner(link);
        OptionalLong found = hindsight.bestBelow(corner, new TickRange(leastBest(gap, link), most), clearsTheRest);
        if (found.isEmpty()) {
            queue(gap.left(), gap.leftBest(), link, new TickRange(clearsTheRest, most));
            return;
        }
        long best = found.getAsLong();
        if (chain.time(link) - best > toBeat) {
            toBeat = chain.time(link) - best;
            worst = Optional.of(new Worst(link, new Threat(new ScenarioPool.Entry(corner, best), toBeat)));
        }
        queue(gap.left(), gap.leftBest(), link, TickRange.of(best));
        queue(link, best, gap.right(), gap.rightBest());
    }

    /**
     * The fullest link is often the worst, so it goes first. After that, the first link in doubt clears the most others,
     * unless regret is still climbing there; then halving finds the top sooner.
     */
    private int pick(Gap gap, int first, int last) {
        if (gap.right() == chain.size()) {
            return last;
        }
        boolean climbing = worst.isPresent() && worst.get().link() == gap.left();
        return climbing ? (first + last) / 2 : first;
    }
}
