/**
 * The places in the window that a feature plugs into.
 */
@NullMarked
package exitwise.ui.shell;

import org.jspecify.annotations.NullMarked;
