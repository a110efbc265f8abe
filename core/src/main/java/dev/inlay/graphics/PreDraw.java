package dev.inlay.graphics;

/**
 * Its source is about to be drawn, so what a handler draws lies beneath it. An entity with {@link
 * Graphics} emits it in its own coordinates, even when off screen, unless it is hidden.
 */
public record PreDraw(Draw draw) {}
