/** A map set on paper, with its title, legend and exits. */
@NullMarked
package exitwise.drawing.poster;

import org.jspecify.annotations.NullMarked;
