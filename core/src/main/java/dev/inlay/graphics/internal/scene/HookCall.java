package dev.inlay.graphics.internal.scene;

import dev.inlay.graphics.Draw;

/**
 * Follows each {@code PreDraw} and {@code PostDraw} of an entity, so that an actor's own hooks run
 * after every handler of those.
 *
 * @param beneath whether the entity's graphic is still to be drawn
 */
public record HookCall(Draw draw, boolean beneath) {}
