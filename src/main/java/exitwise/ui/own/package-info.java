/** Plans other than the solver's, and the tool that makes one by hand. */
@NullMarked
package exitwise.ui.own;

import org.jspecify.annotations.NullMarked;
