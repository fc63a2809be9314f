/**
 * A network and its plan as one list of {@linkplain exitwise.drawing.Shape shapes}, which the screen and every export
 * paint. Start at {@link exitwise.drawing.Picture}.
 */
@NullMarked
package exitwise.drawing;

import org.jspecify.annotations.NullMarked;
