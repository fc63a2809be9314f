package exitwise.io.picture;

import exitwise.drawing.paint.FloorPlanImage;
import exitwise.model.BadInputException;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;

/**
 * Moves, scales and turns a floor plan so that two of its points fall on two others. A floor plan is stored upright, so
 * one that turns is resampled, which is slow.
 */
public final class PictureAlignment {
    /** So little off a right angle is the slip of a click, and not worth a blurred picture. */
    private static final double SLIP = Math.toRadians(0.5);

    private static final double QUARTER_TURN = Math.PI / 2;
    private static final double LONGEST_SIDE = 4000;

    private final AffineTransform move;
    private final double factor;
    private final boolean turns;

    /** Finds the move that takes the points {@code first} and {@code second} to their targets. */
    public PictureAlignment(Point first, Point second, Point firstTarget, Point secondTarget) {
        factor = firstTarget.distanceTo(secondTarget) / first.distanceTo(second);
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new BadInputException("Two of the points are the same. Click points that are far apart.");
        }
        double angle = heading(firstTarget, secondTarget) - heading(first, second);
        long quarters = Math.round(angle / QUARTER_TURN);
        boolean square = Math.abs(angle - quarters * QUARTER_TURN) < SLIP;
        turns = !square || quarters % 4 != 0;
        Point from = first.toward(second, 0.5);
        Point to = firstTarget.toward(secondTarget, 0.5);
        move = AffineTransform.getTranslateInstance(to.x(), to.y());
        move.rotate(square ? quarters * QUARTER_TURN : angle);
        move.scale(factor, factor);
        move.translate(-from.x(), -from.y());
    }

    public FloorPlan moved(FloorPlan picture) {
        Rectangle2D bounds = move.createTransformedShape(
                        new Rectangle2D.Double(picture.x(), picture.y(), picture.width(), picture.height()))
                .getBounds2D();
        String image = turns ? resampled(picture, bounds) : picture.image();
        return new FloorPlan(
                image, bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), picture.opacity());
    }

    public Point moved(Point point) {
        Point2D moved = move.transform(new Point2D.Double(point.x(), point.y()), null);
        return new Point(moved.getX(), moved.getY());
    }

    private static double heading(Point from, Point to) {
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }

    private String resampled(FloorPlan picture, Rectangle2D bounds) {
        double most = LONGEST_SIDE / Math.max(bounds.getWidth(), bounds.getHeight());
        BufferedImage source = FloorPlanImage.of(picture).atLeast(most * picture.width() * factor);
        double pixelsPerUnit = Math.min(most, source.getWidth() / (picture.width() * factor));
        BufferedImage turned = new BufferedImage(
                (int) Math.max(1, Math.round(bounds.getWidth() * pixelsPerUnit)),
                (int) Math.max(1, Math.round(bounds.getHeight() * pixelsPerUnit)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = turned.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, turned.getWidth(), turned.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(turned.getWidth() / bounds.getWidth(), turned.getHeight() / bounds.getHeight());
        graphics.translate(-bounds.getX(), -bounds.getY());
        graphics.transform(move);
        graphics.translate(picture.x(), picture.y());
        graphics.scale(picture.width() / source.getWidth(), picture.height() / source.getHeight());
        graphics.drawImage(source, 0, 0, null);
        graphics.dispose();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(turned, picture.imageBytes()[0] == (byte) 0xff ? "jpeg" : "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(out.toByteArray());
    }
}
