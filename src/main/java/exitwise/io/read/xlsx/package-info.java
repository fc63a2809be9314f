/** Reads workbooks. */
@NullMarked
package exitwise.io.read.xlsx;

import org.jspecify.annotations.NullMarked;
