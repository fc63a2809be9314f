/**
 * Exports, with a class for each format. Pictures and pages arrive as {@linkplain exitwise.drawing.paint.Sheet sheets} of the
 * same shapes that the screen shows. Every file is written atomically, and none needs a display.
 */
@NullMarked
package exitwise.io.write;

import org.jspecify.annotations.NullMarked;
