/** Reads delimited text. */
@NullMarked
package exitwise.io.read.csv;

import org.jspecify.annotations.NullMarked;
