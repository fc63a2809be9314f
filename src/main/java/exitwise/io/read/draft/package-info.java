/** Builds a building from tables of rooms and corridors, with a note on all that it assumes. */
@NullMarked
package exitwise.io.read.draft;

import org.jspecify.annotations.NullMarked;
