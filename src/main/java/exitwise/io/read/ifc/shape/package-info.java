/** Works out the faces of IFC products, in metres, and their outlines in plan. */
@NullMarked
package exitwise.io.read.ifc.shape;

import org.jspecify.annotations.NullMarked;
