/** The Checks tab: losses that play as what-ifs, walks marked on the canvas, and remedies that can be applied. */
@NullMarked
package exitwise.ui.checks;

import org.jspecify.annotations.NullMarked;
