/**
 * Plays an evacuation, and shows why the plan is right.
 */
@NullMarked
package exitwise.ui.playback;

import org.jspecify.annotations.NullMarked;
