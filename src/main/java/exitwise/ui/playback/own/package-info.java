/** Trying other plans than the solver's. */
@NullMarked
package exitwise.ui.playback.own;

import org.jspecify.annotations.NullMarked;
