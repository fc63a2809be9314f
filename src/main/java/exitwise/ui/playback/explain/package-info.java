/** The Explain tab: why the plan takes the time it does, and why no plan does better. */
@NullMarked
package exitwise.ui.playback.explain;

import org.jspecify.annotations.NullMarked;
