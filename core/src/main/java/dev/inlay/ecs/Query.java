package dev.inlay.ecs;

import dev.inlay.event.Emitter;
import dev.inlay.event.Subscription;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The entities that match a {@link Filter}, in the order they came to match, kept current as they
 * change. Entities may be added, changed and killed while it is walked. A killed entity stays in it
 * until it leaves the scene, at the end of the update. One that stops matching and matches again
 * within an update, as when a component is replaced, keeps its place, so a walk meets it once.
 */
public final class Query implements Iterable<Entity> {
  final EntityList members = new EntityList();
  private final Filter filter;
  private final Emitter entries = new Emitter();
  private final Emitter exits = new Emitter();

  Query(Filter filter) {
    this.filter = filter;
  }

  /** How many entities match. */
  public int size() {
    return members.size();
  }

  /** Whether none does. */
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Whether this entity does. */
  public boolean contains(Entity entity) {
    return members.contains(entity);
  }

  /** Calls the handler for each entity that matches now, and then for each that comes to. */
  public Subscription onEnter(Consumer<? super Entity> handler) {
    var present = stream().toList();
    Subscription subscription = entries.on(Entity.class, handler);
    present.stream().filter(this::contains).forEach(handler);
    return subscription;
  }

  /**
   * Calls the handler for each entity that stops matching or leaves the scene. A component whose
   * removal is the cause is already gone.
   */
  public Subscription onExit(Consumer<? super Entity> handler) {
    return exits.on(Entity.class, handler);
  }

  /** The matching entities. */
  public Stream<Entity> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Iterator<Entity> iterator() {
    return members.iterator();
  }

  /** Walks the entities without garbage. */
  @Override
  public void forEach(Consumer<? super Entity> action) {
    for (int i = 0; i < members.end(); i++) {
      Entity entity = members.at(i);
      if (entity != null) {
        action.accept(entity);
      }
    }
  }

  void refresh(Entity entity, boolean present) {
    if (present && filter.matches(entity)) {
      if (members.add(entity)) {
        entries.emit(entity);
      }
    } else if (present ? members.suspend(entity) : members.remove(entity)) {
      exits.emit(entity);
    }
  }
}
