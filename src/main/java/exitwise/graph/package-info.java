/**
 * Finds what keeps a building from being a tree ({@link exitwise.graph.Flaws}), and proposes a cure that can be shown
 * before it is applied ({@link exitwise.graph.Repair}).
 */
@NullMarked
package exitwise.graph;

import org.jspecify.annotations.NullMarked;
