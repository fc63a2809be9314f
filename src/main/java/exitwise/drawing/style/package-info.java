/** The colours, symbols and options that every picture shares. */
@NullMarked
package exitwise.drawing.style;

import org.jspecify.annotations.NullMarked;
