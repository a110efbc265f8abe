package dev.inlay.graphics.internal.texture;

/**
 * What the renderer needs to know of a sprite.
 *
 * @param width the size to which the region's canvas is stretched
 * @param tint {@code 0xAARRGGBB} with straight alpha
 */
public record SpriteData(
    Region region, double width, double height, boolean flipX, boolean flipY, int tint) {}
