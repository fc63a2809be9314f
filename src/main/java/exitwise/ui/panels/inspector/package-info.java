/** The fields for the selection and for the whole building. */
@NullMarked
package exitwise.ui.panels.inspector;

import org.jspecify.annotations.NullMarked;
