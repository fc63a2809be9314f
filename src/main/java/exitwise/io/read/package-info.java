/**
 * Opens any file as a network or a saved plan, through {@link exitwise.io.read.Importer}.
 */
@NullMarked
package exitwise.io.read;

import org.jspecify.annotations.NullMarked;
