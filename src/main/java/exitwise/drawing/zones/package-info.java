/** The colours of a plan's zones. */
@NullMarked
package exitwise.drawing.zones;

import org.jspecify.annotations.NullMarked;
