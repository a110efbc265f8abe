package dev.inlay.physics;

import org.jspecify.annotations.Nullable;

/** Keeps a {@link Body} in step with the tables of the world that it is in. */
abstract class Mover {
  // While a solver has the body, these four are a copy that is fetched before use.
  double vx;
  double vy;
  double spin;
  boolean asleep;

  @Nullable Membership membership;

  /** Hands the body's motion over from one stay in a world to the next, or to none. */
  final void join(@Nullable Membership next) {
    fetched().membership = next;
  }

  /** This, with its motion up to date. */
  final Mover fetched() {
    if (membership != null) {
      membership.fetchMotion();
    }
    return this;
  }

  final void setMotion(double x, double y, double newSpin) {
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

  final void setAsleep(boolean sleeping) {
    fetched().asleep = sleeping;
    if (membership != null) {
      membership.storeMotion();
    }
  }

  /** Notes a change of a setting, which may end its rest. */
  final void wakeIf(boolean changed) {
    if (changed) {
      setAsleep(false);
      settingsChanged();
    }
  }

  final void settingsChanged() {
    if (membership != null) {
      membership.settingsChanged();
    }
  }

  final void refileIf(boolean changed) {
    if (changed && membership != null) {
      membership.refile();
    }
  }
}
