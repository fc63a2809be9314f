package exitwise.model;

import org.jspecify.annotations.Nullable;

/**
 * The limits that a building's owner checks it against. Null is no limit. They never change a plan.
 *
 * @param maxWalk the metres from a room to the nearest exit
 * @param maxWithoutChoice the metres from a room until it has a choice of ways
 * @param maxTime the seconds to empty the full building
 */
public record Criteria(
        @Nullable Double maxWalk,
        @Nullable Double maxWithoutChoice,
        @Nullable Double maxTime) {
    public static final Criteria NONE = new Criteria(null, null, null);

    public Criteria {
        requireAmount("The limit on the walk to an exit", maxWalk);
        requireAmount("The limit on the walk without a choice", maxWithoutChoice);
        requireAmount("The target time", maxTime);
    }

    public Criteria withWalks(@Nullable Double newMaxWalk, @Nullable Double newMaxWithoutChoice) {
        return new Criteria(newMaxWalk, newMaxWithoutChoice, maxTime);
    }

    public Criteria withMaxTime(@Nullable Double newMaxTime) {
        return new Criteria(maxWalk, maxWithoutChoice, newMaxTime);
    }

    private static void requireAmount(String what, @Nullable Double limit) {
        if (limit != null && !Limits.isAmount(limit)) {
            throw Limits.notAnAmount(what, limit);
        }
    }
}
