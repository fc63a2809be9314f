/**
 * Drawing on the canvas: the tools and their gestures, the keys, the clipboard and the floor plan.
 */
@NullMarked
package exitwise.ui.editing;

import org.jspecify.annotations.NullMarked;
