/**
 * TrueType and OpenType fonts, drawn by FreeType and shaped by HarfBuzz. Both are made to read
 * untrusted files, which stb_truetype is not.
 */
@NullMarked
package dev.inlay.desktop.internal.font;

import org.jspecify.annotations.NullMarked;
