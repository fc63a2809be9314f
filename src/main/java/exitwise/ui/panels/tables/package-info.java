/** The Rooms and Corridors tables. */
@NullMarked
package exitwise.ui.panels.tables;

import org.jspecify.annotations.NullMarked;
