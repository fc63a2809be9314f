/** The report on a plan: what it says, and how that flows over pages. It ends as sheets, which {@code io.write} saves. */
@NullMarked
package exitwise.report;

import org.jspecify.annotations.NullMarked;
