package dev.inlay.physics.internal.storage;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.internal.exchange.Membership;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Body} in step with the tables of the world that it is in. */
public final class BodyState {
  private static final double DEFAULT_MAX_SLOPE = Math.toRadians(50);
  private static final double DEFAULT_SLOPE_COSINE = StrictMath.cos(DEFAULT_MAX_SLOPE);

  public Vec acceleration = Vec.ZERO;
  public @Nullable Vec gravity;
  public double gravityScale = 1;
  public double drag;
  public double mass = 10;
  public double friction = 0.99;
  public double bounce = 0.2;
  public double slopeCosine = DEFAULT_SLOPE_COSINE;
  public double stepHeight = 1;
  public boolean rotationLocked;
  public boolean horizontalLocked;
  public boolean verticalLocked;
  public boolean sleepingAllowed = true;
  public BodyType type = BodyType.PREVENT;
  public Collider collider = Collider.NONE;
  public CollisionGroup group = CollisionGroup.DEFAULT;

  public @Nullable Entity owner;

  public double maxSlope = DEFAULT_MAX_SLOPE;

  public ColliderGeometry geometry = ColliderGeometry.NONE;
  public final Body handle;

  public BodyState(Body handle) {
    this.handle = handle;
  }

  @Override
  public String toString() {
    return handle.toString();
  }

  // While a solver has the body, these four are a copy that is fetched before use.
  public double vx;
  public double vy;
  public double spin;
  public boolean asleep;

  public @Nullable Membership membership;

  /** Hands the body's motion over from one stay in a world to the next, or to none. */
  public void join(@Nullable Membership next) {
    fetched().membership = next;
  }

  /** This, with its motion up to date. */
  public BodyState fetched() {
    if (membership != null) {
      membership.fetchMotion();
    }
    return this;
  }

  public void setMotion(double x, double y, double newSpin) {
    Arguments.finite("velocity", this, x);
    Arguments.finite("velocity", this, y);
    Arguments.finite("angular velocity", this, newSpin);
    if (x != fetched().vx || y != vy || newSpin != spin) {
      vx = x;
      vy = y;
      spin = newSpin;
      asleep = false;
      if (membership != null) {
        membership.storeMotion();
      }
    }
  }

  public void setAsleep(boolean sleeping) {
    fetched().asleep = sleeping;
    if (membership != null) {
      membership.storeMotion();
    }
  }

  /** Notes a change of a setting, which may end its rest. */
  public void wakeIf(boolean changed) {
    if (changed) {
      setAsleep(false);
      settingsChanged();
    }
  }

  public void settingsChanged() {
    if (membership != null) {
      membership.settingsChanged();
    }
  }

  public void refileIf(boolean changed) {
    if (changed && membership != null) {
      membership.refile();
    }
  }
}
