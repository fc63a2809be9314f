package exitwise.io.read;

import java.util.concurrent.atomic.AtomicBoolean;

/** A class that a diagram in {@link GuardsTest} names, and that must never be made. */
public final class Tripwire {
    static final AtomicBoolean TRIPPED = new AtomicBoolean();

    public Tripwire() {
        TRIPPED.set(true);
    }
}
