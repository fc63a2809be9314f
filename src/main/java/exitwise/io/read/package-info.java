/**
 * Opens any file as a building or a saved plan, through {@link exitwise.io.read.Importer}.
 *
 * <p>Each foreign format has a reader that turns it into tables of text, a {@link exitwise.io.read.source.Source}. A {@link
 * exitwise.io.read.draft.Draft} then finds each column's role and builds the building, in the same way for every format.
 */
@NullMarked
package exitwise.io.read;

import org.jspecify.annotations.NullMarked;
