/**
 * Finds what keeps a building from having a plan ({@link exitwise.graph.Flaws}), and proposes a cure, or a cut to a
 * tree, that can be shown before it is applied ({@link exitwise.graph.Repair}).
 */
@NullMarked
package exitwise.graph;

import org.jspecify.annotations.NullMarked;
