package exitwise.solver.center;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Engine;
import exitwise.solver.core.Fastest;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Progress;
import exitwise.solver.core.Proofs;
import exitwise.solver.core.Rooms;
import exitwise.solver.core.SpareSinks;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Verdict;
import exitwise.solver.paper.Partitioner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Minmax-regret weighted k-center. A worst case has one vertex at its max and the rest at their min, so a plan's max
 * regret is a {@link WeightedDistance} with an allowance for each vertex. An allowance is worked out only once some
 * plan's regret may depend on it; until then the vertex does not count, which keeps the optimum a lower bound.
 *
 * <p>Exact to the precision of doubles. It solves one k-center problem for each allowance, so at most n, and one a round.
 */
public final class CenterEngine implements Engine.Proving {
    /** A proof shows that no plan beats the bound by this share of it, which rounding errors do not reach. */
    private static final double PROOF_MARGIN = 1e-9;

    private record Walk(int room, double costAtMax) {}

    private final Problem problem;
    private final Rooms rooms;
    private final Budget budget;
    private final Progress progress;
    private final double secondsPerTick;
    private final Covering covering;
    private final boolean byOracle;
    private final double bestAtMin;
    private final double[] allowance;
    private int allowancesKnown;

    /** With {@code byOracle} the paper's partitioner places the sinks; otherwise {@link Covering} does. */
    public CenterEngine(Problem problem, boolean byOracle, Budget budget, Progress progress) {
        this.problem = problem;
        this.byOracle = byOracle;
        this.budget = budget;
        this.progress = progress;
        rooms = problem.rooms();
        secondsPerTick = problem.ticks().seconds(1);
        covering = new Covering(problem.tree(), secondsPerTick, budget);
        allowance = new double[rooms.count()];
        Arrays.fill(allowance, Double.POSITIVE_INFINITY);
        bestAtMin = fastest(Corner.ALL_MIN, 0).time();
    }

    @Override
    public Fastest fastest(Corner corner) {
        return fastest(corner, bestAtMin);
    }

    @Override
    public Placement tidy(Fastest fastest) {
        return SpareSinks.add(fastest.placement(), problem, fastest.corner(), budget);
    }

    @Override
    public Verdict judge(Placement placement) {
        List<Walk> walks = new ArrayList<>();
        for (TreeBranch branch : placement.branches()) {
            for (int member = 0; member < branch.size(); member++) {
                double people = rooms.people(branch.room(member), rooms.allMax());
                walks.add(new Walk(branch.room(member), people * problem.ticks().seconds(branch.distance(member))));
            }
        }
        walks.sort(Comparator.comparingDouble(Walk::costAtMax).reversed());
        Corner worst = rooms.allMax();
        double regret = 0;
        for (Walk walk : walks) {
            if (walk.costAtMax() - bestAtMin > regret && walk.costAtMax() - allowance(walk.room()) > regret) {
                regret = walk.costAtMax() - allowance(walk.room());
                worst = onlyFull(walk.room());
            }
        }
        return new Verdict(placement, regret, fastest(worst));
    }

    @Override
    public Verdict leastRegret() {
        WeightedDistance regret =
                new WeightedDistance(room -> rooms.people(room, rooms.allMax()), room -> allowance[room]);
        double lowerBound = 0;
        while (true) {
            Placement placement = cheapest(regret, lowerBound);
            for (TreeBranch branch : placement.branches()) {
                lowerBound = Math.max(lowerBound, regret.of(branch.view(secondsPerTick)));
            }
            progress.bounded(lowerBound);
            int knownBefore = allowancesKnown;
            Verdict verdict = judge(placement);
            progress.judged(verdict);
            if (allowancesKnown == knownBefore || verdict.regret() <= lowerBound) {
                return verdict;
            }
        }
    }

    @Override
    public Verdict tidy(Verdict optimal) {
        return judge(SpareSinks.add(optimal.placement(), problem, rooms.allMax(), budget));
    }

    @Override
    public List<Corner> proof(double lowerBound) {
        double beaten = Math.min(lowerBound, leastRegret().regret()) * (1 - PROOF_MARGIN) - bestAtMin * PROOF_MARGIN;
        if (beaten <= 0) {
            return List.of();
        }
        List<Integer> known = IntStream.range(0, rooms.count())
                .filter(room -> Double.isFinite(allowance[room]))
                .boxed()
                .toList();
        return Proofs.minimal(known, some -> !allows(some, beaten)).stream()
                .map(this::onlyFull)
                .toList();
    }

    /** Tells whether some plan is within the regret in each scenario in which one of the given rooms is full. */
    private boolean allows(List<Integer> fullRooms, double regret) {
        Set<Integer> full = new HashSet<>(fullRooms);
        double least =
                fullRooms.stream().mapToDouble(room -> allowance[room]).min().orElseThrow();
        WeightedDistance atMin = new WeightedDistance(room -> rooms.people(room, Corner.ALL_MIN), room -> least);
        WeightedDistance atMax = new WeightedDistance(
                room -> full.contains(room) ? rooms.people(room, rooms.allMax()) : 0, room -> allowance[room]);
        return covering.cover(room -> Math.min(atMin.radius(room, regret), atMax.radius(room, regret)))
                .isPresent();
    }

    private double allowance(int room) {
        if (Double.isInfinite(allowance[room])) {
            allowance[room] = rooms.varies(room) ? fastest(onlyFull(room)).time() : bestAtMin;
            allowancesKnown++;
        }
        return allowance[room];
    }

    private Corner onlyFull(int room) {
        BitSet full = new BitSet();
        full.set(room, rooms.varies(room));
        return new Corner(full);
    }

    private Fastest fastest(Corner corner, double atLeast) {
        Placement placement = cheapest(new WeightedDistance(room -> rooms.people(room, corner), room -> 0), atLeast);
        return new Fastest(corner, placement, problem.cost(placement.branches(), corner));
    }

    private Placement cheapest(WeightedDistance cost, double atLeast) {
        return byOracle
                ? new Partitioner(problem.tree(), secondsPerTick, budget)
                        .cheapest(cost, atLeast, bound -> {})
                        .placement()
                : covering.cheapest(cost, atLeast);
    }
}
