/**
 * The building and plan files, and what every format shares: bounded reading, decoding and safe saving. Only
 * {@link exitwise.io.NetworkJson}, {@link exitwise.io.PlanJson} and {@link exitwise.io.SavedPlan} are public API.
 */
@NullMarked
package exitwise.io;

import org.jspecify.annotations.NullMarked;
