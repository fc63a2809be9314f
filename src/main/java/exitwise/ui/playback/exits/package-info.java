/** The Exits tab: what each further exit would bring. */
@NullMarked
package exitwise.ui.playback.exits;

import org.jspecify.annotations.NullMarked;
