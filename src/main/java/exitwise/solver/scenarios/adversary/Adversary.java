package exitwise.solver.scenarios.adversary;

import exitwise.solver.core.Placement;
import exitwise.solver.core.Rooms;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Workers;
import exitwise.solver.scenarios.adversary.Chain.Presence;
import exitwise.solver.scenarios.planner.Hindsight;
import exitwise.solver.scenarios.planner.Planner;
import exitwise.solver.scenarios.planner.Threat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The max-regret subproblem: finds, exactly, the worst scenario for each branch of a given plan. That takes one {@link
 * ChainSearch} a branch, so O(n) best times in all at worst.
 *
 * <p>Where empty rooms are skipped, Lemma 5 holds only once it is settled which of them are empty, so it does branch
 * and bound on those, which can take exponential time. Lemma 4 holds again in a scenario whose best time is at least
 * the longest walk, since nobody who appears can then add more than their weight. The chain with every room full
 * covers those, so branching looks only at lighter ones.
 */
public record Adversary(Rooms rooms, Hindsight hindsight, long bestAtMax, long longestWalk) {
    private static final int BRANCHES_PER_SINK = 4;
    private static final int LEAST_BATCH = 32;

    private record Suspect(TreeBranch branch, long mostRegret) {}

    /**
     * Returns scenarios in which the plan's regret is above the given one: its worst case, if that is, and the worst
     * case of many other branches. A hub can have thousands, so the likeliest go first and set the bar for the rest.
     */
    public List<Threat> above(long regret, Placement placement, Workers workers) {
        List<Suspect> suspects = placement.branches().stream()
                .map(branch -> new Suspect(branch, branch.evacuationTicks(rooms, rooms.allMax()) - hindsight.atMin()))
                .filter(suspect -> suspect.mostRegret() > regret)
                .sorted(Comparator.comparingLong(Suspect::mostRegret).reversed())
                .toList();
        int batch = LEAST_BATCH + BRANCHES_PER_SINK * placement.sites().size();
        List<Threat> threats = new ArrayList<>();
        for (int first = 0; first < suspects.size(); first += batch) {
            long bar = threats.stream().mapToLong(Threat::regret).max().orElse(regret);
            if (suspects.get(first).mostRegret() <= bar) {
                break;
            }
            workers.map(
                            suspects.subList(first, Math.min(suspects.size(), first + batch)),
                            suspect -> above(bar, suspect.branch(), workers))
                    .forEach(worst -> worst.ifPresent(threats::add));
        }
        return threats;
    }

    public Optional<Threat> above(long regret, TreeBranch branch, Workers workers) {
        Presence[] allFull = new Presence[branch.size()];
        Arrays.fill(allFull, Presence.FULL);
        Optional<Threat> worst = search(regret, new Chain(branch, rooms, allFull, Planner.NO_LIMIT))
                .map(ChainSearch.Worst::threat);
        Presence[] undecided = new Presence[branch.size()];
        Arrays.setAll(undecided, m -> mayVanish(branch.room(m)) ? Presence.UNDECIDED : Presence.FULL);
        Deque<Presence[]> cases = new ArrayDeque<>();
        if (!Arrays.equals(undecided, allFull)) {
            cases.push(undecided);
        }
        while (!cases.isEmpty()) {
            workers.budget().poll();
            Presence[] presence = cases.pop();
            Chain chain = new Chain(branch, rooms, presence, longestWalk);
            Optional<ChainSearch.Worst> found = search(worst.map(Threat::regret).orElse(regret), chain);
            if (found.isPresent()) {
                int member = heaviestUndecided(
                        branch, presence, chain.nearestFullMember(found.get().link()));
                if (member < 0) {
                    worst = Optional.of(found.get().threat());
                } else {
                    cases.push(decided(presence, member, Presence.EMPTY));
                    cases.push(decided(presence, member, Presence.FULL));
                }
            }
        }
        return worst;
    }

    private Optional<ChainSearch.Worst> search(long toBeat, Chain chain) {
        return ChainSearch.above(toBeat, chain, hindsight, bestAtMax);
    }

    private boolean mayVanish(int room) {
        return rooms.min(room) == Rooms.ABSENT && rooms.max(room) != Rooms.ABSENT;
    }

    /** Returns the heaviest undecided member from {@code nearest} outward, or -1. */
    private int heaviestUndecided(TreeBranch branch, Presence[] presence, int nearest) {
        int heaviest = -1;
        for (int m = nearest; m < branch.size(); m++) {
            if (presence[m] == Presence.UNDECIDED
                    && (heaviest < 0 || rooms.max(branch.room(m)) >= rooms.max(branch.room(heaviest)))) {
                heaviest = m;
            }
        }
        return heaviest;
    }

    private static Presence[] decided(Presence[] presence, int member, Presence choice) {
        Presence[] changed = presence.clone();
        changed[member] = choice;
        return changed;
    }
}
