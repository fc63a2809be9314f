/** Which scenario is played, and at what time. No controls. */
@NullMarked
package exitwise.ui.playback.state;

import org.jspecify.annotations.NullMarked;
