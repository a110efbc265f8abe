/**
 * The renderer: it orders and culls a world's entities, turns graphics into batches of quads, and
 * hands those to a {@link dev.inlay.graphics.internal.Device}. It is not public API.
 */
@NullMarked
package dev.inlay.graphics.internal;

import org.jspecify.annotations.NullMarked;
