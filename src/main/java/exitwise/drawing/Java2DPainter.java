package exitwise.drawing;

import exitwise.model.Point;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Paints shapes with Java2D, which needs no display and works on any thread. */
public final class Java2DPainter implements Painter {
    private static final Map<Typeface, Font> FONTS = new ConcurrentHashMap<>();

    private final Graphics2D graphics;

    /** Paints through the transform that {@code graphics} has, and sets it up for smooth, exactly placed shapes. */
    public Java2DPainter(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.addRenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
                RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
    }

    @Override
    public void line(Shape.Line line) {
        float width = (float) line.width();
        graphics.setStroke(
                line.dash() > 0
                        ? new BasicStroke(
                                width,
                                BasicStroke.CAP_BUTT,
                                BasicStroke.JOIN_ROUND,
                                1,
                                new float[] {(float) line.dash()},
                                0)
                        : round(width));
        use(line.colour());
        graphics.draw(new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2()));
    }

    @Override
    public void strokes(Shape.Strokes strokes) {
        Path2D path = new Path2D.Double();
        strokes.runs().forEach(run -> append(path, run));
        draw(path, Colour.NONE, strokes.colour(), strokes.width());
    }

    @Override
    public void disc(Shape.Disc disc) {
        double r = disc.radius();
        draw(
                new Ellipse2D.Double(disc.x() - r, disc.y() - r, 2 * r, 2 * r),
                disc.fill(),
                disc.outline(),
                disc.outlineWidth());
    }

    @Override
    public void box(Shape.Box box) {
        Bounds b = box.bounds();
        draw(
                new RoundRectangle2D.Double(b.x(), b.y(), b.width(), b.height(), 2 * box.corner(), 2 * box.corner()),
                box.fill(),
                box.outline(),
                box.outlineWidth());
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        Path2D path = new Path2D.Double();
        append(path, polygon.corners());
        draw(path, polygon.fill(), Colour.NONE, 0);
    }

    @Override
    public void text(Shape.Text text) {
        Font font = FONTS.computeIfAbsent(text.face(), Java2DPainter::load).deriveFont((float) text.size());
        use(text.colour());
        if (text.text().codePoints().allMatch(text.face()::has)) {
            graphics.setFont(font);
            graphics.drawString(text.text(), (float) text.bounds().x(), (float) text.y());
        } else {
            TextLayout layout = new TextLayout(withStandIns(text, font).getIterator(), graphics.getFontRenderContext());
            layout.draw(graphics, (float) (text.x() - text.align().share() * layout.getAdvance()), (float) text.y());
        }
    }

    @Override
    public void image(Shape.Image image) {
        Bounds bounds = image.bounds();
        double pixelsWide = bounds.width() * graphics.getTransform().getScaleX();
        BufferedImage pixels = FloorPlanImage.of(image.source()).atLeast(pixelsWide);
        AffineTransform placing = new AffineTransform(
                bounds.width() / pixels.getWidth(), 0, 0, bounds.height() / pixels.getHeight(), bounds.x(), bounds.y());
        graphics.setComposite(
                AlphaComposite.SrcOver.derive((float) image.source().opacity()));
        graphics.drawImage(pixels, placing, null);
        graphics.setComposite(AlphaComposite.SrcOver);
    }

    @Override
    public void raster(Shape.Raster raster) {
        graphics.drawImage(toImage(raster), 0, 0, null);
    }

    public static BufferedImage toImage(Shape.Raster raster) {
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        image.getRaster().setDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
        return image;
    }

    private void draw(java.awt.Shape shape, Colour fill, Colour outline, double outlineWidth) {
        if (fill.isVisible()) {
            use(fill);
            graphics.fill(shape);
        }
        if (outline.isVisible() && outlineWidth > 0) {
            use(outline);
            graphics.setStroke(round((float) outlineWidth));
            graphics.draw(shape);
        }
    }

    private void use(Colour colour) {
        graphics.setColor(
                new Color(colour.red(), colour.green(), colour.blue(), (int) Math.round(colour.opacity() * 255)));
    }

    /** Takes each glyph that the typeface lacks from the system's fonts. */
    private static AttributedString withStandIns(Shape.Text text, Font font) {
        String line = text.text();
        Font standIn = new Font(Font.SANS_SERIF, text.face() == Typeface.BOLD ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont(font.getSize2D());
        AttributedString styled = new AttributedString(line, Map.of(TextAttribute.FONT, font));
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
            if (!text.face().has(line.codePointAt(i))) {
                styled.addAttribute(TextAttribute.FONT, standIn, i, line.offsetByCodePoints(i, 1));
            }
        }
        return styled;
    }

    private static BasicStroke round(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static void append(Path2D path, List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            if (i == 0) {
                path.moveTo(points.get(i).x(), points.get(i).y());
            } else {
                path.lineTo(points.get(i).x(), points.get(i).y());
            }
        }
    }

    private static Font load(Typeface face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
