/**
 * Opens any file as a network or a saved plan, through {@link exitwise.io.read.Importer}.
 *
 * <p>Each foreign format has a reader that turns it into tables of text, a {@link exitwise.io.read.Source}. A {@link
 * exitwise.io.read.Draft} then finds each column's role and builds the network, in the same way for every format.
 */
@NullMarked
package exitwise.io.read;

import org.jspecify.annotations.NullMarked;
