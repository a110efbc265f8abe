/** The state and motion behind a camera, which only its scene advances. */
@NullMarked
package dev.inlay.camera.internal;

import org.jspecify.annotations.NullMarked;
