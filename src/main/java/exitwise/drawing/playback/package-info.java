/** What playback lays over a map, as shapes for the screen and for exports alike. */
@NullMarked
package exitwise.drawing.playback;

import org.jspecify.annotations.NullMarked;
