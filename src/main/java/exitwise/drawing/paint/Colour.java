package exitwise.drawing.paint;

import java.util.HexFormat;

/**
 * An sRGB colour.
 *
 * @param rgb as 0xRRGGBB
 * @param opacity from 0 to 1
 */
public record Colour(int rgb, double opacity) {
    /** Paints nothing. */
    public static final Colour NONE = new Colour(0, 0);

    public static final Colour WHITE = of(0xffffff);

    private static final Colour NEAR_BLACK = of(0x14181f);

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public int red() {
        return (rgb >> 16) & 0xff;
    }

    public int green() {
        return (rgb >> 8) & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    public boolean isVisible() {
        return opacity > 0;
    }

    /** Returns "#rrggbb", without the opacity. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    public Colour withOpacity(double newOpacity) {
        return new Colour(rgb, newOpacity);
    }

    /** Returns the colour that lies the given fraction of the way to {@code other}, as opaque as this one. */
    public Colour toward(Colour other, double fraction) {
        int r = (int) Math.round(red() + (other.red() - red()) * fraction);
        int g = (int) Math.round(green() + (other.green() - green()) * fraction);
        int b = (int) Math.round(blue() + (other.blue() - blue()) * fraction);
        return new Colour((r << 16) | (g << 8) | b, opacity);
    }

    /** Returns CIE L*, from 0 for black to 100 for white: what is left of the colour in greyscale. */
    public double lightness() {
        double luminance = 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
        return luminance > 0.008856 ? 116 * Math.cbrt(luminance) - 16 : 903.3 * luminance;
    }

    /** Returns black or white, whichever reads better on this colour. */
    public Colour legibleText() {
        return lightness() > 57 ? NEAR_BLACK : WHITE;
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
