package exitwise.drawing.style;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.zones.Zones;
import java.util.Arrays;
import java.util.List;

/**
 * The picture's colours, by role.
 *
 * @param background of the canvas or page; the picture does not paint it
 * @param text for names
 * @param mutedText for figures and captions
 * @param neutral for whatever is in no zone
 * @param hairline for the borders of the legend and of tables
 * @param exit safety green, which nothing else uses
 * @param danger for forbidden places and for faults in the drawing
 * @param accent for the selection
 * @param zones the zones' colours, by {@linkplain Zones#colour slot}
 */
public record Palette(
        Colour background,
        Colour text,
        Colour mutedText,
        Colour neutral,
        Colour hairline,
        Colour exit,
        Colour danger,
        Colour accent,
        List<Colour> zones) {
    /** After the colour-blind-safe schemes of Okabe and Ito and of Paul Tol, less their greens. */
    public static final Palette LIGHT = new Palette(
            Colour.of(0xfbfcfd),
            Colour.of(0x1f2630),
            Colour.of(0x5d6877),
            Colour.of(0x8b95a3),
            Colour.of(0xd5dae1),
            Colour.of(0x00843d),
            Colour.of(0xc8202f),
            Colour.of(0x0969da),
            colours(0x1673c0, 0xeea320, 0x7f1a50, 0x5cb6ec, 0xd0560f, 0x3d2c8f, 0xe596c0, 0x5e4019));

    public static final Palette DARK = new Palette(
            Colour.of(0x11161d),
            Colour.of(0xe3e8ef),
            Colour.of(0x9aa5b4),
            Colour.of(0x727e8e),
            Colour.of(0x303945),
            Colour.of(0x0f9a4c),
            Colour.of(0xff6b6b),
            Colour.of(0x58a6ff),
            colours(0x3690e0, 0xf5b53f, 0xc9488a, 0x9bd8f7, 0xec7433, 0x8270e6, 0xf4b4d6, 0xa67c42));

    public static final Palette PAPER = LIGHT.withBackground(Colour.WHITE);

    /** Returns the colours of a plan that is out of date. */
    public Palette faded() {
        List<Colour> pale = zones.stream().map(this::fade).toList();
        return new Palette(background, text, mutedText, neutral, hairline, fade(exit), danger, accent, pale);
    }

    public Colour wall() {
        return mutedText.toward(background, 0.18);
    }

    /** Returns the colour of a door that is only possible. */
    public Colour faintExit() {
        return exit.toward(neutral, 0.3).toward(background, 0.45);
    }

    private Colour fade(Colour colour) {
        return colour.toward(neutral, 0.4).toward(background, 0.4);
    }

    private Palette withBackground(Colour colour) {
        return new Palette(colour, text, mutedText, neutral, hairline, exit, danger, accent, zones);
    }

    private static List<Colour> colours(int... rgbs) {
        return Arrays.stream(rgbs).mapToObj(Colour::of).toList();
    }
}
