/** Lays a graph of straight walks inside the outlines of surveyed spaces. */
@NullMarked
package exitwise.io.read.ifc.walk;

import org.jspecify.annotations.NullMarked;
