package dev.inlay.physics;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Outlines;
import java.util.ArrayList;
import java.util.List;

/** Traces the very pieces that collide, so that a debug view cannot differ from the game. */
final class OutlineTracer implements Outlines {
  private static final double LONGEST_ARC = Math.PI / 12;

  private final Roster roster;

  OutlineTracer(Roster roster) {
    this.roster = roster;
  }

  @Override
  public void visit(Rect area, Visitor visitor) {
    Box box = new Box();
    box.set(area.x(), area.y(), area.right(), area.bottom());
    for (Piece piece : new Queries(roster).piecesIn(box, body -> true)) {
      visitor.outline(piece.rigid().entity, trace(piece), piece.sensor, piece.oneWay);
    }
  }

  private static List<Vec> trace(Piece piece) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < piece.count; i++) {
      Vec corner = new Vec(piece.x(i), piece.y(i));
      if (piece.radius == 0) {
        points.add(corner);
        continue;
      }
      // Only circles and capsules are rounded, so each corner has a whole or a half turn.
      double arc = 2 * Math.PI / piece.count;
      double start = new Vec(piece.normalX(i), piece.normalY(i)).angle() - arc;
      long lines = Math.round(arc / LONGEST_ARC);
      for (int line = 0; line < lines + piece.count - 1; line++) {
        points.add(corner.plus(Vec.ofAngle(start + line * LONGEST_ARC).times(piece.radius)));
      }
    }
    return points;
  }
}
