package dev.inlay.physics;

import dev.inlay.physics.ShapeCast.Against;
import dev.inlay.physics.internal.Trigonometry;
import java.util.ArrayList;
import java.util.List;

/**
 * Sweeps each active body along its path, so that it never gets into a solid in the first place.
 * Platforms have already moved: a body is carried, then pushed, and only then moves by itself.
 */
final class ArcadeSolver {
  /** A body touches what is this near. */
  private static final double PROBE = 0.01;

  private final BroadPhase broadPhase;
  private final Touches touches;
  private final ShapeCast cast;
  private final Slider slider;
  private final Escape escape;
  private final Crowd crowd;
  private final Sweep sweep = new Sweep();
  private final List<Rigid> accompanied = new ArrayList<>();
  private final List<Rigid> tower = new ArrayList<>();

  ArcadeSolver(BroadPhase broadPhase, Touches touches) {
    this.broadPhase = broadPhase;
    this.touches = touches;
    cast = new ShapeCast(broadPhase, touches);
    slider = new Slider(cast);
    escape = new Escape(broadPhase, touches);
    crowd = new Crowd(touches, slider);
  }

  void solve(List<Rigid> bodies, double dt) {
    crowd.clear();
    tower.clear();
    accompanied.clear();
    for (int i = 0; i < bodies.size(); i++) {
      moveFromTheGroundUp(bodies.get(i), dt);
    }
    crowd.part(accompanied);
    for (int i = 0; i < accompanied.size(); i++) {
      feelAround(accompanied.get(i));
    }
    for (int i = 0; i < bodies.size(); i++) {
      bodies.get(i).publish();
    }
  }

  /** Moves a body after the one that it stands on, and so on down. */
  private void moveFromTheGroundUp(Rigid top, double dt) {
    Rigid below = top;
    while (below != null && below.isMobile() && !below.removed && below.visit != touches.step) {
      below.visit = touches.step;
      tower.add(below);
      below = below.footing.ground;
    }
    while (!tower.isEmpty()) {
      Rigid rigid = tower.remove(tower.size() - 1);
      move(rigid, dt);
      // A body that no other can push is finished now, while it is still in the processor's cache.
      if (crowd.add(rigid)) {
        accompanied.add(rigid);
      } else {
        feelAround(rigid);
      }
    }
  }

  private void move(Rigid rigid, double dt) {
    rigid.body.wake();
    rigid.wasResting = false;
    Rigid ground = rigid.footing.ground;
    boolean dropping = rigid.footing.takeDrop();
    rigid.footing.clear();
    if (ground != null && (ground.removed || (rigid.placed && !isNear(rigid, ground)))) {
      ground = null;
    }
    if (ground != null) {
      carry(rigid, ground);
    }
    yieldToPlatforms(rigid);
    if (dropping && ground != null) {
      drop(rigid, ground);
      ground = null;
    }
    rigid.fly(dt);
    if (rigid.turn != 0) {
      rigid.turnTo(rigid.angle + rigid.turn);
      rigid.moveTo(rigid.x, rigid.y);
      broadPhase.cover(rigid, 0, 0, 0);
    }
    escape.run(rigid, !dropping && (ground != null || rigid.placed));
    double strideX = rigid.transport.strideX;
    double strideY = rigid.transport.strideY;
    boolean grounded =
        ground != null && strideX * rigid.upX + strideY * rigid.upY <= Sweep.TOLERANCE;
    slider.walk(rigid, rigid.moveX + strideX, rigid.moveY + strideY, grounded);
  }

  /** Whether a body that the game has moved may still be on the same ground. */
  private static boolean isNear(Rigid rigid, Rigid ground) {
    double reach = BroadPhase.REACH + Math.abs(ground.moveX) + Math.abs(ground.moveY);
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Piece other = piece.pairs[i].other(piece);
        if (other.owner == ground && piece.isWithin(other, ground.isMoving() ? reach : PROBE)) {
          return true;
        }
      }
    }
    return false;
  }

  private void carry(Rigid rigid, Rigid ground) {
    double dx = ground.moveX;
    double dy = ground.moveY;
    if (ground.isMobile()) {
      dx = ground.x - ground.startX;
      dy = ground.y - ground.startY;
      // On a body that is itself in the air, height is left to gravity and to the crowd.
      if (Math.abs(ground.body.vx * rigid.upX + ground.body.vy * rigid.upY) > Sweep.TOLERANCE) {
        double risen = dx * rigid.upX + dy * rigid.upY;
        dx -= rigid.upX * risen;
        dy -= rigid.upY * risen;
      }
    } else if (ground.turn != 0) {
      double below = Double.NEGATIVE_INFINITY;
      for (Piece piece : rigid.pieces) {
        below = piece.sensor ? below : Math.max(below, piece.reach(-rigid.upX, -rigid.upY));
      }
      below += rigid.x * rigid.upX + rigid.y * rigid.upY;
      double armX = rigid.x - rigid.upX * below - (ground.x - dx);
      double armY = rigid.y - rigid.upY * below - (ground.y - dy);
      double cos = Trigonometry.cos(ground.turn);
      double sin = Trigonometry.sin(ground.turn);
      dx += armX * cos - armY * sin - armX;
      dy += armX * sin + armY * cos - armY;
    }
    if (ground.isMoving() && !ground.isMobile()) {
      // A child of the platform has come along already.
      dx -= rigid.transport.inheritedX;
      dy -= rigid.transport.inheritedY;
    }
    slider.shove(rigid, dx, dy, Against.STILL);
  }

  /** Pushes the body ahead of each fixed one that has run into it, however fast that went. */
  private void yieldToPlatforms(Rigid rigid) {
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        Piece other = pair.other(piece);
        Rigid platform = other.rigid();
        if (!pair.solid || platform.isMobile() || !platform.isMoving()) {
          continue;
        }
        double backX = platform.moveX - (rigid.x - rigid.startX);
        double backY = platform.moveY - (rigid.y - rigid.startY);
        if (sweep.runFrom(piece, other, backX, backY) == Sweep.Outcome.HIT
            && sweep.keepNormalsThatHold(piece, other)
            && touches.admit(pair, piece, sweep.nx, sweep.ny)) {
          double depth = -piece.gapAlong(other, sweep.nx, sweep.ny);
          slider.pushOut(rigid, sweep.nx, sweep.ny, depth, Against.STILL);
          touches.report(pair, piece, sweep.nx, sweep.ny, Slider.IN_PASSING);
        }
      }
    }
  }

  private void drop(Rigid rigid, Rigid ground) {
    rigid.moveBy(-rigid.upX * Footing.DROP_DEPTH, -rigid.upY * Footing.DROP_DEPTH);
    broadPhase.cover(rigid, 0, 0, 0);
    // A platform on its way down would overtake a body that started from rest, and catch it again.
    double sinking = Math.min(0, ground.startVx * rigid.upX + ground.startVy * rigid.upY);
    rigid.body.vx += rigid.upX * sinking;
    rigid.body.vy += rigid.upY * sinking;
  }

  /** Finds what the body has ended up against, on each side. */
  private void feelAround(Rigid rigid) {
    for (int i = 0; i < 4; i++) {
      double dx = i < 2 ? 0 : (2 * i - 5) * PROBE;
      double dy = i < 2 ? (1 - 2 * i) * PROBE : 0;
      if (cast.run(rigid, dx, dy, Against.ALL)) {
        cast.addToFooting(rigid);
        cast.report(rigid, 0);
      }
    }
  }
}
