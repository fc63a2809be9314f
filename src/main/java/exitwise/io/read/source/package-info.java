/** What every format's reader hands on, still as text, and the guards that they share. */
@NullMarked
package exitwise.io.read.source;

import org.jspecify.annotations.NullMarked;
