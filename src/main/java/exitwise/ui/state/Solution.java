package exitwise.ui.state;

import exitwise.drawing.zones.Zones;
import exitwise.model.Building;
import exitwise.model.RoutedPlan;
import exitwise.text.ZoneSummary;
import java.util.List;

/** A plan made ready for the window. Immutable. */
public final class Solution {
    private final RoutedPlan plan;
    private final Zones zones;
    private final List<ZoneSummary> summaries;
    private final Origin origin;
    private final double seconds;

    /** Takes time in proportion to the building, so make it off the JavaFX thread. */
    Solution(RoutedPlan plan, Origin origin, double seconds) {
        this(plan, Zones.of(plan.routes()), ZoneSummary.of(plan.routes()), origin, seconds);
    }

    private Solution(RoutedPlan plan, Zones zones, List<ZoneSummary> summaries, Origin origin, double seconds) {
        this.plan = plan;
        this.zones = zones;
        this.summaries = summaries;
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
        return other.equals(origin) ? this : new Solution(plan, zones, summaries, other, seconds);
    }

    /** Returns the same plan on a drawing that differs only in what the solver ignores. */
    Solution on(Building redrawn) {
        return new Solution(plan.withBuilding(redrawn), origin, seconds);
    }
}
