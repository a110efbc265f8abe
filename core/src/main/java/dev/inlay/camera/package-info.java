/**
 * What part of the world a scene shows. Each {@link dev.inlay.camera.View} of a scene has one
 * {@link dev.inlay.camera.Camera}, moved by hand, by eased moves or by strategies that follow an
 * actor.
 */
@NullMarked
package dev.inlay.camera;

import org.jspecify.annotations.NullMarked;
