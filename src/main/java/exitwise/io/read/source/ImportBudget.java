package exitwise.io.read.source;

import exitwise.model.BadInputException;
import java.util.Locale;

/** Keeps one import within a 1 GB heap and the usual stack, whatever its files hold. */
public final class ImportBudget {
    public static final int MAX_CELLS = 6_000_000;
    public static final int MAX_COLUMNS = 1_000;
    static final int MAX_DEPTH = 64;

    private static final int LONGEST_TEXT = 100_000;

    private long cells;

    public void spend(long moreCells) {
        cells += moreCells;
        require(cells, MAX_CELLS, "cells or attributes");
    }

    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "The file is past the limit of %,d %s. Trim it, or split it up.", limit, what));
        }
    }

    public static void requireShort(CharSequence text) {
        require(text.length(), LONGEST_TEXT, "characters in one cell or value");
    }

    public static void requireShallow(int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadInputException("The file is nested past the limit of " + MAX_DEPTH
                    + " levels. Take its contents out of their groups.");
        }
    }
}
