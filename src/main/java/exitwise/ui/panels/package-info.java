/**
 * The panels around the canvas. Each shows part of the workspace, and sends what is typed to the document.
 */
@NullMarked
package exitwise.ui.panels;

import org.jspecify.annotations.NullMarked;
