package dev.inlay.aseprite.internal;

import dev.inlay.sprite.UserData;

/**
 * A cel's picture. It stays packed until it is drawn, so that a long animation is never all
 * unpacked.
 */
abstract sealed class CelContent permits PixelContent, TileContent {
  /** Gives the {@code 0xAARRGGBB} colour at a point of the picture. */
  interface Sampler {
    int argb(int x, int y);
  }

  private UserData userData = UserData.NONE;

  abstract long width();

  abstract long height();

  /** How many pixels or tiles {@link #unpack} has to go through. */
  abstract long storedCount();

  abstract Sampler unpack(Colors colors);

  final UserData userData() {
    return userData;
  }

  final void setUserData(UserData data) {
    userData = data;
  }
}
