/** Turns an architect's IFC model into a building: {@code step} reads the file, {@code shape} its geometry, {@code survey} finds the spaces and what joins them, and {@code walk} lays routes through them. */
@NullMarked
package exitwise.io.read.ifc;

import org.jspecify.annotations.NullMarked;
