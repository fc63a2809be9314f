package exitwise.ui.state;

import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Picks the reports of one solve that are worth showing: new bounds for the routes on show, or better routes. */
final class ProgressFilter {
    /** A quick exact solve shows only its result, and a long one spends little on preparing pictures. */
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(400);

    /** Routes that gain less than this share count as equals. */
    private static final double CLEAR_GAIN = 0.01;

    private @Nullable RoutedPlan onShow;
    private Duration nextDue = BETWEEN_REPORTS;

    boolean admits(RoutedPlan soFar, Duration elapsed) {
        RoutedPlan last = onShow;
        boolean due = elapsed.compareTo(nextDue) >= 0;
        boolean admitted = last == null
                ? due || !soFar.technique().isExact()
                : due && (isBetter(soFar, last) || soFar.routes().takesSameWays(last.routes()));
        if (admitted) {
            onShow = soFar;
            nextDue = elapsed.plus(BETWEEN_REPORTS);
        }
        return admitted;
    }

    private static boolean isBetter(RoutedPlan plan, RoutedPlan last) {
        return switch (plan.goal()) {
            case MIN -> gains(plan.timeAtMin(), last.timeAtMin());
            case MAX -> gains(plan.timeAtMax(), last.timeAtMax());
            case REGRET, NEAREST ->
                gains(plan.maxRegret(), last.maxRegret())
                        || (!plan.technique().isExact() && isBetterAsFarAsFound(plan, last));
        };
    }

    /** A search's proven bound is loose, and may stand still while its plan improves. */
    private static boolean isBetterAsFarAsFound(RoutedPlan plan, RoutedPlan last) {
        RoutedOutcome worst = plan.worstCase();
        RoutedOutcome lastWorst = last.worstCase();
        return gains(plan.timeAtMax(), last.timeAtMax())
                || (worst != null && (lastWorst == null || gains(worst.regret(), lastWorst.regret())));
    }

    private static boolean gains(double figure, double before) {
        return figure < before * (1 - CLEAR_GAIN);
    }
}
