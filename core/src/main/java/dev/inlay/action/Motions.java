package dev.inlay.action;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Strides;
import dev.inlay.time.internal.Seconds;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The actions that change a pose. A target is a function of where the change starts. */
final class Motions {
  private Motions() {}

  static Action move(UnaryOperator<Vec> target, Pace pace) {
    return entity -> {
      Vec from = entity.transform().position();
      Vec to = target.apply(from);
      return pace.over(
          from.distanceTo(to),
          new Path(
              entity, t -> Tween.mix(from.x(), to.x(), t), t -> Tween.mix(from.y(), to.y(), t)));
    };
  }

  static Action curve(Vec control1, Vec control2, Vec end, boolean relative, Pace pace) {
    return entity -> {
      Vec a = entity.transform().position();
      Vec origin = relative ? a : Vec.ZERO;
      Vec b = origin.plus(control1);
      Vec c = origin.plus(control2);
      Vec d = origin.plus(end);
      return pace.over(
          a.distanceTo(d),
          new Path(
              entity,
              t -> bezier(a.x(), b.x(), c.x(), d.x(), t),
              t -> bezier(a.y(), b.y(), c.y(), d.y(), t)));
    };
  }

  static Action rotate(DoubleUnaryOperator target, Pace pace) {
    return entity -> {
      Transform pose = entity.transform();
      double from = pose.rotation();
      double to = target.applyAsDouble(from);
      return pace.over(to - from, t -> pose.setRotation(Tween.mix(from, to, t)));
    };
  }

  static Action rotateTo(double angle, Turn turn, Pace pace) {
    return entity -> {
      Transform pose = entity.transform();
      double from = pose.rotation();
      double by = turn.between(from, angle);
      return pace.over(by, t -> pose.setRotation(t == 1 ? angle : from + by * t));
    };
  }

  static Action scale(UnaryOperator<Vec> target, Pace pace) {
    return entity -> {
      Transform pose = entity.transform();
      Vec from = pose.scale();
      Vec to = target.apply(from);
      return pace.over(
          Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())),
          t -> pose.setScale(Tween.mix(from.x(), to.x(), t), Tween.mix(from.y(), to.y(), t)));
    };
  }

  /** Heads for the target until it is gone or, if {@code stopThere}, within the distance. */
  static Action chase(Entity target, double speed, double distance, boolean stopThere) {
    Pace.requireSpeed(speed);
    return entity -> new Chase(entity, target, speed, distance, stopThere);
  }

  /** In a world with no physics, nothing is in the way. */
  static Strides stridesOf(Entity entity) {
    return entity
        .world()
        .flatMap(world -> world.findService(Strides.class))
        .orElse((mover, dx, dy) -> {});
  }

  private static double bezier(double a, double b, double c, double d, double t) {
    double u = 1 - t;
    return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
  }

  private static final class Chase implements Action.TimedRun {
    private final Entity entity;
    private final Entity target;
    private final double speed;
    private final double distance;
    private final boolean stopThere;
    private final Strides strides;
    private double unused;

    Chase(Entity entity, Entity target, double speed, double distance, boolean stopThere) {
      this.entity = entity;
      this.target = target;
      this.speed = speed;
      this.distance = distance;
      this.stopThere = stopThere;
      strides = stridesOf(entity);
    }

    @Override
    public boolean advance(double dt) {
      unused = dt;
      if (!target.isAlive()) {
        return true;
      }
      Transform pose = entity.transform();
      double dx = target.transform().worldX() - pose.worldX();
      double dy = target.transform().worldY() - pose.worldY();
      double gap = Math.sqrt(dx * dx + dy * dy);
      double stride = Math.min(speed * dt, gap - distance);
      if (stride > 0) {
        pose.setWorldPosition(pose.worldX() + dx * stride / gap, pose.worldY() + dy * stride / gap);
        strides.add(entity, dx * stride / gap, dy * stride / gap);
        unused -= stride / speed;
      }
      return stopThere && gap - distance <= stride + Seconds.SLACK;
    }

    @Override
    public double unusedTime() {
      return unused;
    }
  }

  /** Follows a path, shifted by whatever else moves the entity: a wall, or a parallel action. */
  private static final class Path implements DoubleConsumer {
    private final Entity entity;
    private final Strides strides;
    private final Transform pose;
    private final DoubleUnaryOperator pathX;
    private final DoubleUnaryOperator pathY;
    private double lastX;
    private double lastY;

    Path(Entity entity, DoubleUnaryOperator pathX, DoubleUnaryOperator pathY) {
      this.entity = entity;
      this.strides = stridesOf(entity);
      this.pose = entity.transform();
      this.pathX = pathX;
      this.pathY = pathY;
      lastX = pose.x();
      lastY = pose.y();
    }

    @Override
    public void accept(double t) {
      double shiftX = pose.x() - lastX;
      double shiftY = pose.y() - lastY;
      lastX = pathX.applyAsDouble(t);
      lastY = pathY.applyAsDouble(t);
      double fromX = pose.worldX();
      double fromY = pose.worldY();
      pose.setPosition(lastX + shiftX, lastY + shiftY);
      strides.add(entity, pose.worldX() - fromX, pose.worldY() - fromY);
    }
  }
}
