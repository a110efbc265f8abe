/**
 * What every game's art is made with: one palette, a canvas, a small synthesiser, and writers for
 * the editors' file formats. The output is the same on every run.
 */
@NullMarked
package dev.inlay.art.kit;

import org.jspecify.annotations.NullMarked;
