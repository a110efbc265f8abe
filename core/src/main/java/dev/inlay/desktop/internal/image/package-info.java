/**
 * Picture files, decoded by stb_image. Each is checked first, because stb makes up the missing part
 * of a cut-off file and has no limits of its own.
 */
@NullMarked
package dev.inlay.desktop.internal.image;

import org.jspecify.annotations.NullMarked;
