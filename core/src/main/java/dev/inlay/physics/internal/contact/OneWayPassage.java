package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Lets a body of several fixtures through a one-way platform as a whole. Without this rule, the
 * platform would let a character's feet pass and then catch the character by its chest.
 */
public final class OneWayPassage {
  /** A part that is deeper than this in a platform, in pixels, is not merely resting on it. */
  private static final double RESTING_DEPTH = 1;

  private OneWayPassage() {}

  /** Whether one of two fixtures is a one-way platform that the other's body is passing through. */
  public static boolean isUnderway(FixtureTable fixtures, int a, int b) {
    return (fixtures.isOneWay(b) && hasPartBeneath(fixtures, a, b))
        || (fixtures.isOneWay(a) && hasPartBeneath(fixtures, b, a));
  }

  private static boolean hasPartBeneath(FixtureTable fixtures, int fixture, int platformFixture) {
    int first = fixtures.first(fixtures.owner(fixture));
    if (fixtures.isTile(fixture) || fixtures.next(first) == FixtureTable.END) {
      return false;
    }
    Fixture own = fixtures.shape(fixture);
    Fixture platform = fixtures.shape(platformFixture);
    double nx = platform.upX;
    double ny = platform.upY;
    for (int face = 0; face < platform.faces(); face++) {
      double faceX = platform.normalX(face);
      double faceY = platform.normalY(face);
      if (platform.holdsAlong(faceX, faceY)
          && own.gapAlong(platform, faceX, faceY) > own.gapAlong(platform, nx, ny)) {
        nx = faceX;
        ny = faceY;
      }
    }
    double resting = Math.min(0, own.gapAlong(platform, nx, ny)) - RESTING_DEPTH;
    // Narrow feet may be passing through the next tile of the same platform.
    double beside = fixtures.isOfSurface(platformFixture) ? own.longerSide() : 0;
    for (int part = first; part != FixtureTable.END; part = fixtures.next(part)) {
      Fixture shape = fixtures.shape(part);
      if (!shape.sensor
          && shape.gapAlong(platform, nx, ny) < resting
          && shape.gapAlong(platform, -ny, nx) < beside
          && shape.gapAlong(platform, ny, -nx) < beside) {
        return true;
      }
    }
    return false;
  }
}
