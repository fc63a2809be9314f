/**
 * The words and numbers that people read, so that the window, the reports and the command line agree.
 */
@NullMarked
package exitwise.text;

import org.jspecify.annotations.NullMarked;
