package dev.inlay;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionEnd;
import dev.inlay.physics.CollisionStart;
import java.util.IdentityHashMap;
import java.util.function.Predicate;

/** An invisible area that says when a body enters and leaves it. It pushes nothing. */
public class Trigger extends Actor {
  /** An entity that the trigger waits for has come in. */
  public record Entered(Entity entity) {}

  /** An entity that had come in has gone out, or left the scene. */
  public record Exited(Entity entity) {}

  // A body can have several contacts at once, one for each separate part.
  private final IdentityHashMap<Entity, Integer> contacts = new IdentityHashMap<>();
  private Predicate<? super Entity> filter = Actor.class::isInstance;
  private long usesLeft = Long.MAX_VALUE;

  /** A trigger over this area of the world, which waits for any actor. */
  public Trigger(Shape area) {
    this(area.bounds().center(), area);
  }

  private Trigger(Vec middle, Shape area) {
    super(middle, Collider.of(area).translated(middle.times(-1)).asSensor());
    on(CollisionStart.class, start -> touch(start.other()));
    on(CollisionEnd.class, end -> release(end.other()));
  }

  /** Waits for this entity alone. */
  public final void setTarget(Entity target) {
    filter = target::equals;
  }

  /** Waits for the entities that pass a test, which each takes as it comes in. */
  public final void setFilter(Predicate<? super Entity> test) {
    filter = test;
  }

  /** Makes the trigger die after this many more entries. By default it never does. */
  public final void setUses(int uses) {
    if (uses < 1) {
      throw Arguments.invalid("number of uses", this, "at least 1", uses);
    }
    usesLeft = uses;
  }

  private void touch(Entity other) {
    if (contacts.containsKey(other)) {
      contacts.merge(other, 1, Integer::sum);
    } else if (usesLeft > 0 && !(other instanceof Trigger) && filter.test(other)) {
      contacts.put(other, 1);
      if (--usesLeft == 0) {
        kill();
      }
      emit(new Entered(other));
    }
  }

  private void release(Entity other) {
    if (contacts.containsKey(other) && contacts.merge(other, -1, Integer::sum) == 0) {
      contacts.remove(other);
      emit(new Exited(other));
    }
  }
}
