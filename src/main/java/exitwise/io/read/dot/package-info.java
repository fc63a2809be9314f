/** Reads Graphviz's DOT. */
@NullMarked
package exitwise.io.read.dot;

import org.jspecify.annotations.NullMarked;
