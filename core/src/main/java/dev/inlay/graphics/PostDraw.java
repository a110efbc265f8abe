package dev.inlay.graphics;

/** As {@link PreDraw}, but its source has been drawn, so what a handler draws lies on top. */
public record PostDraw(Draw draw) {}
