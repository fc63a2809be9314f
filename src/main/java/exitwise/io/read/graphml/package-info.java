/** Reads GraphML. */
@NullMarked
package exitwise.io.read.graphml;

import org.jspecify.annotations.NullMarked;
