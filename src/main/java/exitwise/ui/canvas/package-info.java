/**
 * A plan on the screen, with pan, zoom, overlays and gestures. It knows nothing of editing or playback.
 */
@NullMarked
package exitwise.ui.canvas;

import org.jspecify.annotations.NullMarked;
