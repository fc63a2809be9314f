/** A building and its plan, seen through a viewport, as layers of shapes. Start at {@link exitwise.drawing.map.Picture}. */
@NullMarked
package exitwise.drawing.map;

import org.jspecify.annotations.NullMarked;
