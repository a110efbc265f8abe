package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.TextStyle;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a rich text, from the end of the span before it.
 *
 * @param look makes the span's style from that of the whole text
 * @param icon what is drawn for the span's one character, if it is an icon
 */
public record Span(int end, UnaryOperator<TextStyle> look, @Nullable Graphic icon) {}
