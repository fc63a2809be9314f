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
    private final String title;
    private final double seconds;

    /** Takes time in proportion to the building, so make it off the JavaFX thread. */
    Solution(RoutedPlan plan, Zones zones, String title, double seconds) {
        this.plan = plan;
        this.zones = zones;
        this.title = title;
        this.seconds = seconds;
        summaries = ZoneSummary.of(zones.routes());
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

    /** Tells whether this is some other plan than the solver's: the user's own, or one from a file. */
    public boolean isOwn() {
        return !title.isEmpty();
    }

    /** Returns what an {@linkplain #isOwn own} plan is called, such as "Your own plan". */
    public String title() {
        return title;
    }

    /** Returns how long the solver took. */
    public double seconds() {
        return seconds;
    }

    /** Returns the same plan on a drawing that differs only in what the solver ignores. */
    Solution on(Building redrawn) {
        RoutedPlan moved = plan.withBuilding(redrawn);
        return new Solution(moved, zones.followedBy(moved.routes()), title, seconds);
    }
}
