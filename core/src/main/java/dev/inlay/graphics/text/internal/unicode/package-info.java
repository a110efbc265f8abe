/**
 * Unicode 16.0's rules for breaking text into lines and into the characters that a reader sees.
 * They are written here because the JDK's {@code BreakIterator} follows older rules of its own, and
 * ICU4J is too large to ship.
 */
@NullMarked
package dev.inlay.graphics.text.internal.unicode;

import org.jspecify.annotations.NullMarked;
