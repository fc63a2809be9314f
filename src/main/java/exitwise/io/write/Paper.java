package exitwise.io.write;

/** The size of a report's pages. */
public enum Paper {
    A4(595.28, 841.89),
    LETTER(612, 792);

    /** The points in a pixel of a sheet, at which body text comes out at 9 points. */
    public static final double POINTS_PER_PIXEL = 0.7;

    private final double shortSide;
    private final double longSide;

    Paper(double shortPoints, double longPoints) {
        shortSide = shortPoints / POINTS_PER_PIXEL;
        longSide = longPoints / POINTS_PER_PIXEL;
    }

    /** Returns the width of an upright page, in a sheet's pixels. */
    public double width() {
        return shortSide;
    }

    public double height() {
        return longSide;
    }
}
