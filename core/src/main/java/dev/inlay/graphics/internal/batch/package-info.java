/** Collects quads into draw calls, and owns the textures and meshes on a device. */
@NullMarked
package dev.inlay.graphics.internal.batch;

import org.jspecify.annotations.NullMarked;
