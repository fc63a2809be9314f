/** The Explain tab: what decides the time and the regret. */
@NullMarked
package exitwise.ui.explain;

import org.jspecify.annotations.NullMarked;
