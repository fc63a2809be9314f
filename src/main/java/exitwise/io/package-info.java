/**
 * The network and plan files, and what every format shares: bounded reading, decoding and safe saving.
 */
@NullMarked
package exitwise.io;

import org.jspecify.annotations.NullMarked;
