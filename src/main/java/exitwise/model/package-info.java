/**
 * Networks, scenarios and plans as immutable values, in the words of Golin and Sandeep's paper. Public API.
 */
@NullMarked
package exitwise.model;

import org.jspecify.annotations.NullMarked;
