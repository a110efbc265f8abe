/** What a map's layers hold in play: their cells, and their style with that of their groups. */
@NullMarked
package dev.inlay.tilemap.internal.layer;

import org.jspecify.annotations.NullMarked;
