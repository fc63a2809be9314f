/** Reads the STEP text (ISO 10303-21) in which IFC is written. */
@NullMarked
package exitwise.io.read.ifc.step;

import org.jspecify.annotations.NullMarked;
