/** The charts, as shapes for the screen and for exports alike. */
@NullMarked
package exitwise.drawing.chart;

import org.jspecify.annotations.NullMarked;
