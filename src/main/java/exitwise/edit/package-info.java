/**
 * The open document, its history, and the edits that can be made to it. An edit is a function from one immutable
 * building to the next, so undoing it is only going back to the earlier value.
 */
@NullMarked
package exitwise.edit;

import org.jspecify.annotations.NullMarked;
