/** Shapes, and what paints them on a screen, a page or a file. */
@NullMarked
package exitwise.drawing.paint;

import org.jspecify.annotations.NullMarked;
