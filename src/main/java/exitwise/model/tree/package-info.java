/**
 * Walks over a network and a plan, by vertex index, that the solver, the picture and the reports share.
 */
@NullMarked
package exitwise.model.tree;

import org.jspecify.annotations.NullMarked;
