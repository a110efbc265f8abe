package dev.inlay.physics;

import dev.inlay.Actor;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Hashes every bit of what some actors do: one hash for their motion, and one for their events. */
final class Recording {
  private final List<Actor> actors = new ArrayList<>();
  private final CRC32 motion = new CRC32();
  private final CRC32 events = new CRC32();
  private int step;
  private int eventCount;

  /** Records the actor's motion from now on. */
  void watch(Actor actor) {
    actor.setName("actor " + actors.size());
    actors.add(actor);
  }

  /** Records the actor's collision events from now on, in the order of their delivery. */
  void listenTo(Actor actor) {
    actor.on(CollisionEvent.class, this::addEvent);
  }

  void endStep() {
    step++;
    for (Actor actor : actors) {
      Body body = actor.body();
      add(motion, actor.transform().worldX(), actor.transform().worldY(), actor.rotation());
      add(motion, body.velocity().x(), body.velocity().y(), body.angularVelocity());
      add(motion, actor.isAlive() ? 1 : 0, body.isAsleep() ? 1 : 0);
      for (Side side : Side.values()) {
        add(motion, body.isBlocked(side) ? 1 : 0);
      }
      add(motion, body.ground().map(Recording::identify).orElse(0));
    }
  }

  String motionHash() {
    return "%08x".formatted(motion.getValue());
  }

  String eventHash() {
    return "%08x".formatted(events.getValue());
  }

  int eventCount() {
    return eventCount;
  }

  private void addEvent(CollisionEvent event) {
    eventCount++;
    add(events, step, event.getClass().getSimpleName().hashCode(), event.side().name().hashCode());
    add(events, identify(event.contact().self()), identify(event.other()));
    add(events, event.normal().x(), event.normal().y(), event.contact().speed());
    for (Vec point : event.points()) {
      add(events, point.x(), point.y());
    }
  }

  private static int identify(Entity entity) {
    return entity instanceof Actor ? entity.name().hashCode() : -1;
  }

  private static void add(CRC32 hash, double... values) {
    for (double value : values) {
      // Adding zero turns -0.0 into 0.0.
      long bits = Double.doubleToLongBits(value + 0.0);
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        hash.update((int) (bits >>> shift));
      }
    }
  }
}
