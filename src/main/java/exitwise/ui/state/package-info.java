/**
 * What the window shows, without any controls: the document, its plan, the selection, the user's settings and the work
 * in the background. Use it on the JavaFX thread.
 */
@NullMarked
package exitwise.ui.state;

import org.jspecify.annotations.NullMarked;
