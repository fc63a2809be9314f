/** Finds a table's header, and the role of each column. */
@NullMarked
package exitwise.io.read.columns;

import org.jspecify.annotations.NullMarked;
