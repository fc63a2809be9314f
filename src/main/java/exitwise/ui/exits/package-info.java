/** The Exits tab: what each further exit would gain. */
@NullMarked
package exitwise.ui.exits;

import org.jspecify.annotations.NullMarked;
