/**
 * Opens files of other programs in the window.
 */
@NullMarked
package exitwise.ui.importing;

import org.jspecify.annotations.NullMarked;
