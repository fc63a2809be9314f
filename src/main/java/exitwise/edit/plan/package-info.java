/** Plans that people keep: changing one by hand, and carrying one over to a building that has been edited. */
@NullMarked
package exitwise.edit.plan;

import org.jspecify.annotations.NullMarked;
