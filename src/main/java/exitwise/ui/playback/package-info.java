/** The Playback tab and menu, and the people on the canvas. */
@NullMarked
package exitwise.ui.playback;

import org.jspecify.annotations.NullMarked;
