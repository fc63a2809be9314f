/**
 * A building and its plan as one list of {@linkplain exitwise.drawing.paint.Shape shapes}, which the screen and every export
 * paint. Start at {@link exitwise.drawing.map.Picture}.
 */
@NullMarked
package exitwise.drawing;

import org.jspecify.annotations.NullMarked;
