package exitwise.ui.state;

import exitwise.drawing.zones.Zones;
import exitwise.edit.plan.SignChanges;
import exitwise.model.Building;
import exitwise.model.RoutedPlan;
import exitwise.model.Routing;
import exitwise.text.ZoneSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan made ready for the window. Immutable. */
public final class Solution {
    private final RoutedPlan asSolved;
    private final RoutedPlan plan;
    private final Zones zones;
    private final List<ZoneSummary> summaries;
    private final Origin origin;
    private final double seconds;

    /** Takes time in proportion to the building, so make it off the JavaFX thread. */
    Solution(RoutedPlan plan, Origin origin, double seconds) {
        this(plan, lettered(plan, origin), null, origin, seconds);
    }

    private Solution(RoutedPlan asSolved, RoutedPlan plan, @Nullable Solution alike, Origin origin, double seconds) {
        this.asSolved = asSolved;
        this.plan = plan;
        zones = alike == null ? Zones.of(plan.routes()) : alike.zones;
        summaries = alike == null ? ZoneSummary.of(plan.routes()) : alike.summaries;
        this.origin = origin;
        this.seconds = seconds;
    }

    public RoutedPlan plan() {
        return plan;
    }

    public Zones zones() {
        return zones;
    }

    public List<ZoneSummary> summaries() {
        return summaries;
    }

    public Origin origin() {
        return origin;
    }

    /** Tells whether a plan is kept or being tried, so that this one needs its {@link #title} beside it. */
    public boolean isOwn() {
        return origin.kind() != Origin.Kind.SOLVED;
    }

    /** Returns what an {@linkplain #isOwn own} plan is called, such as "Your kept plan". */
    public String title() {
        return origin.title();
    }

    /** Returns how long the solver took. */
    public double seconds() {
        return seconds;
    }

    Solution from(Origin other) {
        if (other.equals(origin)) {
            return this;
        }
        RoutedPlan relettered = lettered(asSolved, other);
        return new Solution(asSolved, relettered, relettered.equals(plan) ? this : null, other, seconds);
    }

    /** Returns the same plan on a drawing that differs only in what the solver ignores. */
    Solution on(Building redrawn) {
        return new Solution(asSolved.withBuilding(redrawn), origin, seconds);
    }

    /** A plan that might replace the kept one is shown with the letters that it would then have. */
    private static RoutedPlan lettered(RoutedPlan plan, Origin origin) {
        Routing kept = plan.building().keptPlan();
        boolean rival = origin.kind() != Origin.Kind.SOLVED && origin.kind() != Origin.Kind.KEPT;
        return kept != null && rival ? SignChanges.lettered(plan, kept) : plan;
    }
}
