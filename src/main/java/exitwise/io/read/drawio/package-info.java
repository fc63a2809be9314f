/** Reads draw.io diagrams. */
@NullMarked
package exitwise.io.read.drawio;

import org.jspecify.annotations.NullMarked;
