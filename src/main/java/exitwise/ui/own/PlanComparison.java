package exitwise.ui.own;

import exitwise.model.Cost;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.text.PlanText;
import exitwise.text.Units;
import org.jspecify.annotations.Nullable;

/** Some plan beside the solver's, in words that claim only what is proven of the two. */
record PlanComparison(RoutedPlan own, RoutedPlan solvers) {
    /** Figures that were summed in different orders differ by less than this share of the full building's. */
    private static final double ROUNDING = 1e-7;

    /** Returns a plan's max regret or, short of a proof, the most that was found; null if none was looked for yet. */
    static @Nullable Double regretOf(RoutedPlan plan) {
        RoutedOutcome worst = plan.worstCase();
        if (PlanText.isRegretKnown(plan)) {
            return plan.maxRegret();
        }
        return worst == null ? null : Math.max(0, worst.regret());
    }

    String solversTitle() {
        return solvers.optimal() ? "Best plan" : "Best found";
    }

    String regretTitle() {
        return isProven() ? "Max regret" : "Regret found";
    }

    /** Says how far the solver's plan beats the other, if it does. */
    String gain(Units units) {
        Double ownRegret = regretOf(own);
        Double newRegret = regretOf(solvers);
        String regret;
        if (ownRegret == null || newRegret == null) {
            regret = "Whether a new plan would have less regret is not known.";
        } else if (exceeds(ownRegret, newRegret)) {
            regret = (isProven() ? "A new plan" : "In the worst cases found, a new plan") + " would have "
                    + units.cost(ownRegret - newRegret) + " less regret.";
        } else {
            regret = isProven() && solvers.optimal()
                    ? "No new plan would have less regret."
                    : "No new plan with less regret was found.";
        }
        return regret + whenFull(units);
    }

    private String whenFull(Units units) {
        double gap = own.timeAtMax() - solvers.timeAtMax();
        if (own.building().settings().cost() == Cost.CENTER || !exceeds(Math.abs(gap), 0)) {
            return "";
        }
        return " With every room full, the new one would have everyone out " + units.cost(Math.abs(gap))
                + (gap > 0 ? " sooner." : " later.");
    }

    private boolean isProven() {
        return PlanText.isRegretKnown(own) && PlanText.isRegretKnown(solvers);
    }

    private boolean exceeds(double figure, double other) {
        return figure - other > ROUNDING * own.timeAtMax();
    }
}
