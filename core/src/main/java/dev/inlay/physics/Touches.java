package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the solvers find, piece by piece, into collision events. Normals point from b to a.
 */
final class Touches {
  private final List<Touch> all = new ArrayList<>();
  private final List<Touch> starting = new ArrayList<>();
  private final List<Touch> spare = new ArrayList<>();
  private final Manifold manifold = new Manifold();
  private @Nullable Touch[] buckets = new Touch[64];

  /** Counts the steps, from 1. */
  long step;

  /** Asks the handlers, once in a step, whether the contact stands. If not, the pair is ignored. */
  boolean admit(Pair pair, Piece a, double nx, double ny) {
    return admit(pair, a, a, nx, ny);
  }

  /** As the other {@code admit}, for a piece that was at {@code place} when the two met. */
  boolean admit(Pair pair, Piece a, Convex place, double nx, double ny) {
    Piece b = pair.other(a);
    if (!a.rigid().listens && !b.rigid().listens) {
      return true;
    }
    Touch touch = touchOf(pair, a, nx, ny);
    if (touch.askedInStep != step) {
      touch.askedInStep = step;
      touch.cancelled = false;
      if (isLive(touch) && (asksFirst(touch.a) || asksFirst(touch.b))) {
        describe(touch, pair, a, place, nx, ny);
        touch.cancelled = touch.tell(PreCollision.class, PreCollision::new);
      }
    }
    if (touch.cancelled) {
      pair.ignoredInStep = step;
    }
    return !touch.cancelled;
  }

  /** Notes that the two touch in this step. Reports of the lowest rank describe the contact. */
  void report(Pair pair, Piece a, double nx, double ny, double rank) {
    report(pair, a, a, nx, ny, rank);
  }

  /** As the other {@code report}, for a piece that was at {@code place} when the two met. */
  void report(Pair pair, Piece a, Convex place, double nx, double ny, double rank) {
    if (!a.rigid().listens && !pair.other(a).rigid().listens) {
      return;
    }
    Touch touch = touchOf(pair, a, nx, ny);
    if (touch.askedInStep == step && touch.cancelled) {
      return;
    }
    double agreement = (touch.nx * nx + touch.ny * ny) * (touch.a == a.owner ? 1 : -1);
    if (touch.seenInStep != step || rank < touch.rank) {
      touch.seenInStep = step;
      touch.rank = rank;
      describe(touch, pair, a, place, nx, ny);
    } else if (rank == touch.rank && agreement > 1 - 1e-6) {
      manifold.findAlong(place, pair.other(a), nx, ny);
      touch.addPoints(manifold);
    }
  }

  /** Emits the step's events, once the solver is done. */
  void announce() {
    starting.clear();
    for (int i = 0; i < all.size(); i++) {
      Touch touch = all.get(i);
      if (touch.seenInStep == step && touch.solid && isLive(touch)) {
        touch.tell(PostCollision.class, PostCollision::new);
      }
      if (touch.seenInStep == step && !touch.started) {
        starting.add(touch);
      }
    }
    if (starting.size() > 1) {
      // A bullet that crossed two things in one step hears of the nearer first.
      starting.sort((one, another) -> Double.compare(one.rank, another.rank));
    }
    for (int i = 0; i < starting.size(); i++) {
      Touch touch = starting.get(i);
      if (isLive(touch)) {
        touch.started = true;
        touch.tell(CollisionStart.class, CollisionStart::new);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      Touch touch = all.get(i);
      if (touch.started && !(isLive(touch) && (touch.seenInStep == step || isFrozen(touch)))) {
        touch.started = false;
        touch.tell(CollisionEnd.class, CollisionEnd::new);
      }
    }
    forgetEnded();
  }

  private static boolean asksFirst(Rigid rigid) {
    return rigid.entity.hasHandlers(PreCollision.class);
  }

  private static boolean isLive(Touch touch) {
    return !touch.a.removed
        && !touch.b.removed
        && touch.a.entity.isAlive()
        && touch.b.entity.isAlive();
  }

  /** Whether nothing looked at the two in this step, so that they are as they were. */
  private static boolean isFrozen(Touch touch) {
    if (!touch.solid) {
      return touch.a.paused && touch.b.paused;
    }
    return touch.a.wasResting && touch.b.wasResting && (touch.a.isHeld() || touch.b.isHeld());
  }

  private void describe(Touch touch, Pair pair, Piece a, Convex place, double nx, double ny) {
    Piece b = pair.other(a);
    boolean inOrder = touch.a == a.owner;
    Side side = sideOf(pair, a, nx, ny);
    touch.solid = pair.solid;
    touch.partOfA = inOrder ? a.part : b.part;
    touch.partOfB = inOrder ? b.part : a.part;
    touch.sideOfA = inOrder ? side : side.opposite();
    touch.nx = inOrder ? nx : -nx;
    touch.ny = inOrder ? ny : -ny;
    manifold.findAlong(place, b, nx, ny);
    touch.setPoints(manifold);
  }

  private static Side sideOf(Pair pair, Piece a, double nx, double ny) {
    return pair.solid
        ? a.rigid().sideAgainst(pair.other(a).rigid(), nx, ny)
        : Side.toward(-nx, -ny);
  }

  private Touch touchOf(Pair pair, Piece a, double nx, double ny) {
    boolean inOrder = a.rigid().serial < pair.other(a).rigid().serial;
    Piece elder = inOrder ? a : pair.other(a);
    Piece younger = pair.other(elder);
    long key = ((long) elder.partNumber << 32 | younger.partNumber) << 4;
    if (pair.solid && pair.b.ofSurface && pair.b.rigid().type == BodyType.FIXED) {
      Side side = sideOf(pair, a, nx, ny);
      key |= (inOrder ? side : side.opposite()).bit();
    }
    Touch touch = buckets[bucket(elder.rigid(), younger.rigid(), key)];
    for (; touch != null; touch = touch.nextInBucket) {
      if (touch.a == elder.owner && touch.b == younger.owner && touch.key == key) {
        return touch;
      }
    }
    return add(elder.rigid(), younger.rigid(), key);
  }

  private Touch add(Rigid a, Rigid b, long key) {
    Touch touch = spare.isEmpty() ? new Touch(a, b) : spare.remove(spare.size() - 1);
    touch.a = a;
    touch.b = b;
    touch.key = key;
    if (all.size() >= buckets.length) {
      buckets = new Touch[2 * buckets.length];
      all.forEach(this::link);
    }
    all.add(touch);
    link(touch);
    return touch;
  }

  private void forgetEnded() {
    int kept = 0;
    for (int i = 0; i < all.size(); i++) {
      Touch touch = all.get(i);
      if (touch.started) {
        all.set(kept++, touch);
      } else {
        unlink(touch);
        spare.add(touch);
      }
    }
    while (all.size() > kept) {
      all.remove(all.size() - 1);
    }
  }

  private void link(Touch touch) {
    int bucket = bucket(touch.a, touch.b, touch.key);
    touch.nextInBucket = buckets[bucket];
    buckets[bucket] = touch;
  }

  private void unlink(Touch touch) {
    int bucket = bucket(touch.a, touch.b, touch.key);
    if (buckets[bucket] == touch) {
      buckets[bucket] = touch.nextInBucket;
    }
    for (Touch before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == touch) {
        before.nextInBucket = touch.nextInBucket;
      }
    }
  }

  private int bucket(Rigid a, Rigid b, long key) {
    long mixed = ((a.serial * 0x9E3779B1L + b.serial) * 0x9E3779B1L + key) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> 32) & (buckets.length - 1);
  }
}
