/**
 * One person's way out: its places, its stairs, the line that is walked and its turns, and a second way for when the
 * first is blocked. Directions and wall plans both read it, so that the words agree with the map.
 */
@NullMarked
package exitwise.wayfinding;

import org.jspecify.annotations.NullMarked;
