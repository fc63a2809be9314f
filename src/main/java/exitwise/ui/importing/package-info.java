/** The import dialog: it previews a foreign file's tables and building, and lets the user settle what is in doubt. */
@NullMarked
package exitwise.ui.importing;

import org.jspecify.annotations.NullMarked;
