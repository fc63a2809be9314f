/** Reads the Graph Modelling Language. */
@NullMarked
package exitwise.io.read.gml;

import org.jspecify.annotations.NullMarked;
