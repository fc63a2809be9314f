/** Small controls that the tabs of playback share. */
@NullMarked
package exitwise.ui.playback.parts;

import org.jspecify.annotations.NullMarked;
