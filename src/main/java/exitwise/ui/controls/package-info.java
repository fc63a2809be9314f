/**
 * Fields and forms that check what is typed, for the panels and dialogs.
 */
@NullMarked
package exitwise.ui.controls;

import org.jspecify.annotations.NullMarked;
