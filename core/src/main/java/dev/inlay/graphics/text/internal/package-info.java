/**
 * Typefaces, line layout and the glyph atlas. Nothing here is promised to users, and any of it may
 * change in any release.
 */
@NullMarked
package dev.inlay.graphics.text.internal;

import org.jspecify.annotations.NullMarked;
