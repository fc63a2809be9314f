/**
 * The window's commands for writing pictures, reports and tables.
 */
@NullMarked
package exitwise.ui.export;

import org.jspecify.annotations.NullMarked;
