/** Numbers, ranges and lengths as people write them, whether typed in the window or found in a file. */
@NullMarked
package exitwise.text.parse;

import org.jspecify.annotations.NullMarked;
