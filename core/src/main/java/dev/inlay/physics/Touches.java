package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the solvers find, piece by piece, into collision events. Normals point from b to a.
 */
final class Touches {
  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Gauge gauge;
  private final List<Touch> all = new ArrayList<>();
  private final List<Touch> starting = new ArrayList<>();
  private final List<Touch> spare = new ArrayList<>();
  private final Manifold manifold = new Manifold();
  private @Nullable Touch[] buckets = new Touch[64];
  private boolean someLeft;

  /** Counts the steps, from 1. */
  long step;

  Touches(Rigids rigids, Pieces pieces, Links links) {
    this.rigids = rigids;
    this.pieces = pieces;
    this.links = links;
    gauge = new Gauge(pieces);
  }

  /** Whether either end of the link listens for collisions. */
  boolean isHeard(int piece, int link) {
    return rigids.is(pieces.owner(piece), State.LISTENS)
        || rigids.is(pieces.owner(links.other(piece, link)), State.LISTENS);
  }

  /** Asks the handlers, once in a step, whether the contact stands. If not, the link is ignored. */
  boolean admit(int piece, int link, double nx, double ny) {
    return !isHeard(piece, link) || admit(piece, link, gauge.first(piece), nx, ny);
  }

  /** As the other {@code admit}, for a piece that was at {@code place} when the two met. */
  boolean admit(int piece, int link, Convex place, double nx, double ny) {
    if (!isHeard(piece, link)) {
      return true;
    }
    Touch touch = touchOf(piece, link, nx, ny);
    if (touch.askedInStep != step) {
      touch.askedInStep = step;
      touch.cancelled = false;
      if (isLive(touch) && (asksFirst(touch.a) || asksFirst(touch.b))) {
        describe(touch, piece, link, place, nx, ny);
        touch.cancelled = touch.tell(PreCollision.class, PreCollision::new);
      }
    }
    if (touch.cancelled) {
      links.ignore(piece, link);
    }
    return !touch.cancelled;
  }

  /** Notes that the two touch in this step. Reports of the lowest rank describe the contact. */
  void report(int piece, int link, double nx, double ny, double rank) {
    if (isHeard(piece, link)) {
      report(piece, link, gauge.first(piece), nx, ny, rank);
    }
  }

  /** As the other {@code report}, for a heard piece that was at {@code place} when the two met. */
  void report(int piece, int link, Convex place, double nx, double ny, double rank) {
    Touch touch = touchOf(piece, link, nx, ny);
    if (touch.askedInStep == step && touch.cancelled) {
      return;
    }
    double sign = isElder(touch, piece) ? 1 : -1;
    if (touch.seenInStep != step || rank < touch.rank) {
      touch.seenInStep = step;
      touch.rank = rank;
      describe(touch, piece, link, place, nx, ny);
    } else if (rank == touch.rank && (touch.nx * nx + touch.ny * ny) * sign > 1 - 1e-6) {
      manifold.findAlong(place, gauge.second(links.other(piece, link)), nx, ny);
      touch.addPoints(manifold);
    }
  }

  /** Notes that a body has gone, whose entity no spare contact may keep in memory. */
  void bodyLeft() {
    someLeft = true;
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
    return !touch.hasLostABody() && touch.a.entity.isAlive() && touch.b.entity.isAlive();
  }

  /** Whether nothing looked at the two in this step, so that they are as they were. */
  private boolean isFrozen(Touch touch) {
    if (!touch.solid) {
      return touch.a.is(State.PAUSED) && touch.b.is(State.PAUSED);
    }
    return touch.a.is(State.RESTING)
        && touch.b.is(State.RESTING)
        && (rigids.isHeld(touch.a.row) || rigids.isHeld(touch.b.row));
  }

  private void describe(Touch touch, int piece, int link, Convex place, double nx, double ny) {
    int other = links.other(piece, link);
    boolean inOrder = isElder(touch, piece);
    Side side = sideOf(piece, link, nx, ny);
    touch.solid = links.isSolid(piece, link);
    touch.partOfA = pieces.part(inOrder ? piece : other);
    touch.partOfB = pieces.part(inOrder ? other : piece);
    touch.sideOfA = inOrder ? side : side.opposite();
    touch.nx = inOrder ? nx : -nx;
    touch.ny = inOrder ? ny : -ny;
    manifold.findAlong(place, gauge.second(other), nx, ny);
    touch.setPoints(manifold);
  }

  private Side sideOf(int piece, int link, double nx, double ny) {
    return links.isSolid(piece, link)
        ? rigids.sideAgainst(pieces.owner(piece), pieces.owner(links.other(piece, link)), nx, ny)
        : Side.toward(-nx, -ny);
  }

  private boolean isElder(Touch touch, int piece) {
    return touch.a == rigids.object(pieces.owner(piece));
  }

  private Touch touchOf(int piece, int link, double nx, double ny) {
    int other = links.other(piece, link);
    boolean inOrder = rigids.serial[pieces.owner(piece)] < rigids.serial[pieces.owner(other)];
    int elder = inOrder ? piece : other;
    int younger = inOrder ? other : piece;
    int surface = links.isFirst(piece, link) ? other : piece;
    long key = ((long) pieces.partNumber(elder) << 32 | pieces.partNumber(younger)) << 4;
    if (links.isSolid(piece, link)
        && pieces.isOfSurface(surface)
        && rigids.is(pieces.owner(surface), State.FIXED)) {
      Side side = sideOf(piece, link, nx, ny);
      key |= (inOrder ? side : side.opposite()).bit();
    }
    Rigid a = rigids.object(pieces.owner(elder));
    Rigid b = rigids.object(pieces.owner(younger));
    int hash = hash(rigids.serial[pieces.owner(elder)], rigids.serial[pieces.owner(younger)], key);
    for (Touch touch = buckets[bucket(hash)]; touch != null; touch = touch.nextInBucket) {
      if (touch.a == a && touch.b == b && touch.key == key) {
        return touch;
      }
    }
    return add(a, b, key, hash);
  }

  private Touch add(Rigid a, Rigid b, long key, int hash) {
    Touch touch = spare.isEmpty() ? new Touch(a, b) : spare.remove(spare.size() - 1);
    touch.a = a;
    touch.b = b;
    touch.key = key;
    touch.hash = hash;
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
        someLeft |= touch.hasLostABody();
      }
    }
    while (all.size() > kept) {
      all.remove(all.size() - 1);
    }
    if (someLeft) {
      someLeft = false;
      spare.removeIf(Touch::hasLostABody);
    }
  }

  private void link(Touch touch) {
    int bucket = bucket(touch.hash);
    touch.nextInBucket = buckets[bucket];
    buckets[bucket] = touch;
  }

  private void unlink(Touch touch) {
    int bucket = bucket(touch.hash);
    if (buckets[bucket] == touch) {
      buckets[bucket] = touch.nextInBucket;
    }
    for (Touch before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == touch) {
        before.nextInBucket = touch.nextInBucket;
      }
    }
  }

  private int bucket(int hash) {
    return hash & (buckets.length - 1);
  }

  private static int hash(long elderSerial, long youngerSerial, long key) {
    long mixed = (elderSerial * 0x9E3779B1L + youngerSerial) * 0x9E3779B1L + key;
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
