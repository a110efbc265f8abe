/**
 * Colours and pictures in main memory. They are immutable, hold 8-bit sRGB with straight alpha, and
 * need no GPU.
 */
@NullMarked
package dev.inlay.image;

import org.jspecify.annotations.NullMarked;
