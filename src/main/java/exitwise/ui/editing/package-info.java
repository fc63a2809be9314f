/**
 * Drawing on the canvas: the tools and their gestures, the keys, and the editor that they share.
 */
@NullMarked
package exitwise.ui.editing;

import org.jspecify.annotations.NullMarked;
