/**
 * The samples gallery, the generator of random buildings, and Help.
 */
@NullMarked
package exitwise.ui.dialogs;

import org.jspecify.annotations.NullMarked;
