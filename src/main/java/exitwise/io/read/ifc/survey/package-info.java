/** Finds a model's floors, spaces, doors, openings and stairs, and what each joins. Plans are in metres, with y up. */
@NullMarked
package exitwise.io.read.ifc.survey;

import org.jspecify.annotations.NullMarked;
