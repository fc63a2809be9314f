package exitwise.drawing.paint;

import java.util.List;

/**
 * A finished picture or page, to be painted on white.
 *
 * @param title what a viewer calls it
 * @param width in the pixels of its shapes, which a writer may scale
 * @param height likewise
 * @param shapes in the order of painting
 */
public record Sheet(String title, double width, double height, List<Shape> shapes) {}
