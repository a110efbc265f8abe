package dev.inlay.physics;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Rect;
import dev.inlay.physics.internal.Hull;
import dev.inlay.physics.internal.Trigonometry;
import java.util.ArrayList;
import java.util.List;

/** A collider at a pose in the world, as convex pieces. */
class Figure {
  private static final Piece[] NO_PIECES = {};

  final MassData massData = new MassData();
  Piece[] pieces = NO_PIECES;
  double x;
  double y;
  double angle;
  double cos = 1;
  double sin;
  double scaleX = 1;
  double scaleY = 1;
  private Collider collider = Collider.NONE;
  private int lastPartNumber;

  /** Returns whether that changed the pieces. */
  final boolean setCollider(Collider newCollider) {
    if (newCollider == collider) {
      return false;
    }
    collider = newCollider;
    List<Piece> cut = new ArrayList<>();
    lastPartNumber = 0;
    addPieces(collider, collider, 0, cut);
    pieces = cut.toArray(NO_PIECES);
    rescale();
    place();
    return true;
  }

  /** Takes the transform's world pose. */
  final void follow(Transform transform) {
    double newX = transform.worldX();
    double newY = transform.worldY();
    double newAngle = transform.worldRotation();
    boolean scaled = scaleTo(transform.worldScaleX(), transform.worldScaleY());
    if (scaled || newX != x || newY != y || newAngle != angle) {
      turnTo(newAngle);
      moveTo(newX, newY);
    }
  }

  /** Takes effect on the pieces with the next move. Returns whether the scale was another. */
  final boolean scaleTo(double newScaleX, double newScaleY) {
    if (newScaleX == scaleX && newScaleY == scaleY) {
      return false;
    }
    scaleX = newScaleX;
    scaleY = newScaleY;
    rescale();
    return true;
  }

  /** Takes effect on the pieces with the next move. */
  final void turnTo(double newAngle) {
    if (newAngle != angle) {
      angle = newAngle;
      cos = Trigonometry.cos(angle);
      sin = Trigonometry.sin(angle);
    }
  }

  final void moveTo(double newX, double newY) {
    x = newX;
    y = newY;
    place();
  }

  /** Whether a scale of zero has left nothing to collide with. */
  final boolean isFlat() {
    return scaleX == 0 || scaleY == 0;
  }

  /** How far the centre of mass is from the position. */
  final double toCenterX() {
    return cos * massData.centerX - sin * massData.centerY;
  }

  final double toCenterY() {
    return sin * massData.centerX + cos * massData.centerY;
  }

  final double centerX() {
    return x + toCenterX();
  }

  final double centerY() {
    return y + toCenterY();
  }

  final boolean contains(double pointX, double pointY) {
    for (Piece piece : pieces) {
      if (!isFlat() && piece.contains(pointX, pointY, 0)) {
        return true;
      }
    }
    return false;
  }

  final Rect bounds() {
    Box all = new Box();
    all.set(x, y, x, y);
    for (int i = 0; i < pieces.length; i++) {
      if (i == 0) {
        all.setSwept(pieces[0], 0, 0, 0);
      }
      all.include(pieces[i]);
    }
    return new Rect(all.left, all.top, all.right - all.left, all.bottom - all.top);
  }

  private void addPieces(Collider source, Collider part, int partNumber, List<Piece> cut) {
    for (Collider child : source.parts) {
      if (source.separateParts || (child.isSensor() && !source.isSensor())) {
        addPieces(child, child, ++lastPartNumber, cut);
      } else {
        addPieces(child, part, partNumber, cut);
      }
    }
    for (Collider.Outline outline : source.outlines) {
      for (Hull hull : outline.hulls()) {
        Piece piece = new Piece(hull);
        piece.sensor = outline.sensor();
        piece.oneWay = outline.oneWay();
        piece.ofSurface = outline.hulls().size() > 1;
        piece.part = part;
        piece.partNumber = partNumber;
        cut.add(piece);
      }
    }
  }

  private void rescale() {
    for (Piece piece : pieces) {
      piece.local.setScaled(piece.hull, 0, 0, scaleX, scaleY);
    }
    massData.measure(pieces);
  }

  private void place() {
    for (Piece piece : pieces) {
      piece.setPlaced(piece.local, cos, sin, x, y);
    }
  }
}
