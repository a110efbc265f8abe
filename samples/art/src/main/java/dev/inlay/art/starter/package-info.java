/**
 * The art of the project that {@code inlay new game} writes. It is small, so that it is easy to
 * replace.
 */
@NullMarked
package dev.inlay.art.starter;

import org.jspecify.annotations.NullMarked;
