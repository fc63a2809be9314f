/** Plans other than the solver's: trying one, changing one by hand, and keeping one with the building. */
@NullMarked
package exitwise.ui.own;

import org.jspecify.annotations.NullMarked;
