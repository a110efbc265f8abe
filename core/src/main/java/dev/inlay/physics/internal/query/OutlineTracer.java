package dev.inlay.physics.internal.query;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Outlines;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.storage.BodyTable;
import java.util.ArrayList;
import java.util.List;

/** Traces the very fixtures that collide, so that a debug view cannot differ from the game. */
public final class OutlineTracer implements Outlines {
  private static final double LONGEST_ARC = Math.PI / 12;

  private final BodyTable bodies;
  private final Queries queries;

  public OutlineTracer(Space space, Queries queries) {
    this.queries = queries;
    bodies = space.bodies;
  }

  @Override
  public void visit(Rect area, Visitor visitor) {
    Aabb box = new Aabb();
    box.set(area.x(), area.y(), area.right(), area.bottom());
    try (Query query = queries.open()) {
      query.candidates.find(box);
      for (int i = 0; i < query.candidates.size(); i++) {
        Fixture fixture = query.candidates.get(i);
        visitor.outline(
            bodies.entity(fixture.owner), trace(fixture), fixture.sensor, fixture.oneWay);
      }
    }
  }

  private static List<Vec> trace(Fixture fixture) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < fixture.count; i++) {
      Vec corner = new Vec(fixture.x(i), fixture.y(i));
      if (fixture.radius == 0) {
        points.add(corner);
        continue;
      }
      // Only circles and capsules are rounded, so each corner has a whole or a half turn.
      double arc = 2 * Math.PI / fixture.count;
      double start = new Vec(fixture.normalX(i), fixture.normalY(i)).angle() - arc;
      long lines = Math.round(arc / LONGEST_ARC);
      for (int line = 0; line < lines + fixture.count - 1; line++) {
        points.add(corner.plus(Vec.ofAngle(start + line * LONGEST_ARC).times(fixture.radius)));
      }
    }
    return points;
  }
}
