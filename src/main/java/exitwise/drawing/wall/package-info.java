/**
 * Escape plans for the wall, in the style of ISO 23601; {@link exitwise.drawing.wall.WallPlans} makes them. Every length
 * on a sheet is in millimetres, in which the standard gives its figures.
 */
@NullMarked
package exitwise.drawing.wall;

import org.jspecify.annotations.NullMarked;
