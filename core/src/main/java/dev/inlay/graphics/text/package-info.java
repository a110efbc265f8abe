/**
 * Fonts and text. A {@link dev.inlay.graphics.text.Text} is a graphic that shows a string in a
 * {@link dev.inlay.graphics.text.TextStyle}, and needs no asset unless it is given another font.
 */
@NullMarked
package dev.inlay.graphics.text;

import org.jspecify.annotations.NullMarked;
