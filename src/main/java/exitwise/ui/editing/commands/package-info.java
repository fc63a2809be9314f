/** The edits that are chosen from a menu or a card, rather than drawn with a tool. */
@NullMarked
package exitwise.ui.editing.commands;

import org.jspecify.annotations.NullMarked;
