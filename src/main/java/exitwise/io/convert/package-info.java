/** Writes a building for other programs, in a {@link exitwise.io.convert.NetworkFormat} that reads back unchanged. */
@NullMarked
package exitwise.io.convert;

import org.jspecify.annotations.NullMarked;
