/** The Plan tab: what a plan achieves, its warnings, or what stops one. */
@NullMarked
package exitwise.ui.panels.plan;

import org.jspecify.annotations.NullMarked;
