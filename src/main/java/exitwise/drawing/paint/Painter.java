package exitwise.drawing.paint;

import java.util.List;

/** Puts shapes on a screen, a page or a file. */
public interface Painter {
    void line(Shape.Line line);

    void strokes(Shape.Strokes strokes);

    void disc(Shape.Disc disc);

    void box(Shape.Box box);

    void polygon(Shape.Polygon polygon);

    void text(Shape.Text text);

    void image(Shape.Image image);

    void raster(Shape.Raster raster);

    default void paint(List<Shape> shapes) {
        for (Shape shape : shapes) {
            shape.paint(this);
        }
    }
}
