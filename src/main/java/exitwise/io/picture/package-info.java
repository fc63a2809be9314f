/** Reads a picture or a page of a PDF as any viewer shows it, to be kept as a floor plan. */
@NullMarked
package exitwise.io.picture;

import org.jspecify.annotations.NullMarked;
