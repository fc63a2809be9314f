package exitwise.solver.core;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A scenario with some rooms at their max and the rest at their min: s*(V') of Definition 10. */
public final class Corner {
    public static final Corner ALL_MIN = new Corner(new BitSet());

    private final BitSet full;
    private final int hash;

    /** Takes over the set of full rooms, by their index in the network. It must hold only rooms that vary. */
    public Corner(BitSet full) {
        this.full = full;
        hash = full.hashCode();
    }

    public boolean isFull(int room) {
        return full.get(room);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Corner that && hash == that.hash && full.equals(that.full);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
