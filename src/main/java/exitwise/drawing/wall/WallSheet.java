package exitwise.drawing.wall;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Java2DPainter;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * One place's page.
 *
 * @param place its name, with its floor
 * @param underlays the floors that lie beneath the sheet's shapes
 * @param sheet all else
 */
public record WallSheet(String place, List<Underlay> underlays, Sheet sheet) {
    /**
     * A floor's walls or picture, turned and moved into a window of the sheet. Sheets that show a floor at the same size
     * have the very same list of shapes, so that a file can hold it once.
     */
    public record Underlay(List<Shape> shapes, AffineTransform placing, Bounds window) {}

    /** Paints the page so many pixels wide. */
    public BufferedImage render(int pixels) {
        double zoom = pixels / sheet.width();
        BufferedImage image =
                new BufferedImage(pixels, (int) Math.round(sheet.height() * zoom), BufferedImage.TYPE_INT_RGB);
        Graphics2D page = image.createGraphics();
        page.setColor(Color.WHITE);
        page.fillRect(0, 0, image.getWidth(), image.getHeight());
        page.scale(zoom, zoom);
        for (Underlay underlay : underlays) {
            Graphics2D part = (Graphics2D) page.create();
            Bounds window = underlay.window;
            part.clip(new Rectangle2D.Double(window.x(), window.y(), window.width(), window.height()));
            part.transform(underlay.placing);
            new Java2DPainter(part).paint(underlay.shapes);
            part.dispose();
        }
        new Java2DPainter(page).paint(sheet.shapes());
        page.dispose();
        return image;
    }
}
