package exitwise.text;

/** The unit in which lengths are shown. Files always hold metres. */
public enum LengthUnit {
    METRES("m", 1),
    FEET("ft", 0.3048);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public String symbol() {
        return symbol;
    }

    public double fromMetres(double length) {
        return length / metres;
    }

    public double toMetres(double length) {
        return length * metres;
    }
}
