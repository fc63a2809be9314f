/**
 * The JavaFX window. This package puts it together from the view models in {@code state}, the drawing surface in
 * {@code canvas} and the features in the other packages, which meet only through {@code shell}.
 */
@NullMarked
package exitwise.ui;

import org.jspecify.annotations.NullMarked;
