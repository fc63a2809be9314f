/** Opens an IFC model, and has the user confirm its exits and its people. */
@NullMarked
package exitwise.ui.ifc;

import org.jspecify.annotations.NullMarked;
