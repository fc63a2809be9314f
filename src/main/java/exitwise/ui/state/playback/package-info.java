/** The scenario on show and its clock, which playback, Explain and own plans share. */
@NullMarked
package exitwise.ui.state.playback;

import org.jspecify.annotations.NullMarked;
