/**
 * The program's entry, which joins the command line to the window.
 */
@NullMarked
package exitwise;

import org.jspecify.annotations.NullMarked;
