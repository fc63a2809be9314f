/** The Playback tab, and what it puts on the canvas. */
@NullMarked
package exitwise.ui.playback.player;

import org.jspecify.annotations.NullMarked;
