/**
 * Automatic layout. {@link exitwise.graph.layout.AutoLayout} picks an arrangement for each piece of a building.
 */
@NullMarked
package exitwise.graph.layout;

import org.jspecify.annotations.NullMarked;
