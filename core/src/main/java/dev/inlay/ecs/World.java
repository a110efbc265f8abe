package dev.inlay.ecs;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.internal.HookOverrides;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.ecs.internal.RowAllocator;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.event.internal.Failures;
import dev.inlay.event.internal.GameThread;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entities, queries and systems of one scene. The scene steps its world; one that stands alone
 * is stepped with {@link #update}.
 */
public final class World {
  private static final HookOverrides UPDATES =
      new HookOverrides(Entity.class, "onPreUpdate", "onPostUpdate");

  private final Poses poses = new Poses();
  private final EntityList all = new EntityList();
  private final EntityList updating = new EntityList();

  private final Map<String, Set<Entity>> byName = new HashMap<>();
  private final Map<Filter, Query> queriesByFilter = new HashMap<>();
  private final List<Query> queries = new ArrayList<>();
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final SystemSchedule systems = new SystemSchedule(this::announceArrivals);

  /** Those that left after their turn in this pass, and get no second one by coming back. */
  private final Set<Entity> hadTheirTurn = Collections.newSetFromMap(new IdentityHashMap<>());

  private final ArrayDeque<Entity> arriving = new ArrayDeque<>();
  private final RemovalQueue departing = new RemovalQueue(all);
  private final RowAllocator slots = new RowAllocator();

  /** Made by the first look-up, since most games never ask and it slows every arrival. */
  private @Nullable Map<Long, Entity> byId;

  /** Absent until the scene joins an engine, so that a worker may fill a world before then. */
  private @Nullable GameThread thread;

  private long lastId;
  private int turnsTaken;
  private boolean paused;
  private boolean closed;

  /** An empty world. */
  public World() {
    provide(Poses.class, poses);
    provide(WorldControl.class, new Control());
  }

  /**
   * Adds an entity with its children, taking it out of any other world. Queries see it at once. Its
   * hooks run before the next update or draw.
   *
   * @throws IllegalArgumentException if it is the child of an entity that is not in this world
   */
  public <E extends Entity> E add(E newcomer) {
    Entity entity = newcomer;
    requireGameThread();
    entity.requireGameThread();
    if (entity.isLeaving()) {
      entity.afterLeaving = () -> add(entity);
      return newcomer;
    }
    if (entity.world != this && entity.parent != null) {
      throw Arguments.refused(
          entity + " is a child of " + entity.parent + ". Add that one, or detach the child.");
    }
    if (entity.world != null && entity.world != this) {
      entity.world.surrender(entity);
    }
    entity.revive();
    if (entity.world == null) {
      admit(entity);
    }
    return newcomer;
  }

  /** A copy of the list of living entities, children included, in the order added. */
  public List<Entity> entities() {
    List<Entity> living = new ArrayList<>(all.size());
    for (Entity entity : all) {
      if (entity.isAlive()) {
        living.add(entity);
      }
    }
    return Collections.unmodifiableList(living);
  }

  /** How many entities there are, counting children and those that are about to leave. */
  public int size() {
    return all.size();
  }

  /** The living entity with this id. */
  public Optional<Entity> find(long id) {
    if (byId == null) {
      byId = new HashMap<>();
      for (Entity entity : all) {
        byId.put(entity.id, entity);
      }
    }
    return Optional.ofNullable(byId.get(id)).filter(Entity::isAlive);
  }

  /** The living entities with this name, in the order they came by it. */
  public List<Entity> findAll(String name) {
    Collection<Entity> named = byName.getOrDefault(name, Set.of());
    return named.stream().filter(Entity::isAlive).toList();
  }

  /** The live query for this filter. Equal filters share one. */
  public Query query(Filter filter) {
    Query query = queriesByFilter.get(filter);
    if (query == null) {
      requireGameThread();
      query = new Query(filter);
      for (Entity entity : all) {
        query.refresh(entity, true);
      }
      queriesByFilter.put(filter, query);
      queries.add(query);
    }
    return query;
  }

  /** Adds a system. One added while systems run starts with the next update. */
  public void addSystem(EntitySystem system) {
    requireGameThread();
    systems.add(system);
    system.onAdd(this);
  }

  /** Removes a system. One removed while systems run still finishes that update. */
  public void removeSystem(EntitySystem system) {
    requireGameThread();
    systems.remove(system);
  }

  /** Shares an object with this world's entities and systems, in place of any of that type. */
  public <S> void provide(Class<S> type, S service) {
    services.put(type, service);
  }

  /** The object provided under this type, if one was. */
  public <S> Optional<S> findService(Class<S> type) {
    return Optional.ofNullable(type.cast(services.get(type)));
  }

  /**
   * The object provided under this type.
   *
   * @throws IllegalStateException if none was
   */
  public <S> S service(Class<S> type) {
    Object service = services.get(type);
    if (service == null) {
      throw new IllegalStateException(
          Names.describeUnknown(
              "service",
              type.getSimpleName(),
              "this world",
              services.keySet().stream().map(Class::getSimpleName).sorted().toList()));
    }
    return type.cast(service);
  }

  /** Whether the world is paused. Systems ask {@link Entity#isPaused} whom that concerns. */
  public boolean isPaused() {
    return paused;
  }

  /** Suspends or resumes the actions, motion and collision of pausable entities. */
  public void setPaused(boolean paused) {
    this.paused = paused;
  }

  /** Runs the entities' hooks, then the systems, then the removals that are due. */
  public void update(double dt) {
    requireGameThread();
    updating.compact();
    for (int i = 0; i < queries.size(); i++) {
      queries.get(i).members.compact();
    }
    announceArrivals();
    for (turnsTaken = 0; turnsTaken < updating.end(); ) {
      Entity entity = updating.at(turnsTaken++);
      if (entity != null
          && entity.isAlive()
          && (hadTheirTurn.isEmpty() || !hadTheirTurn.contains(entity))) {
        entity.update(dt);
        announceArrivals();
      }
    }
    turnsTaken = 0;
    hadTheirTurn.clear();
    systems.update(dt);
    settle();
    // Only now, since the removal queue goes by places in this list.
    all.compact();
  }

  /**
   * Runs the hooks of newly added entities, and carries out the removals that are waiting, in the
   * order in which the entities were added.
   */
  public void settle() {
    requireGameThread();
    announceArrivals();
    for (Entity entity; (entity = departing.poll()) != null; ) {
      if (entity.hasLeavingComponents()) {
        // It keeps its turn, so that a hook which throws does not lose what else is due.
        departing.add(entity);
        entity.dropLeavingComponents();
      } else if (entity.killed) {
        removeNow(entity);
      }
      announceArrivals();
    }
  }

  void requireGameThread() {
    if (thread != null) {
      thread.require("change a running scene");
    }
  }

  boolean holds(Entity entity) {
    return all.contains(entity);
  }

  void admit(Entity entity) {
    entity.slot = slots.take();
    entity.id = ++lastId;
    entity.world = this;
    entity.transform.join(poses, entity.slot);
    all.add(entity);
    if (byId != null) {
      byId.put(entity.id, entity);
    }
    indexName(entity);
    if (entity.emitter != null || UPDATES.get(entity.getClass())) {
      updating.add(entity);
    }
    arriving.add(entity);
    refresh(entity);
    List<Entity> children = entity.children();
    for (int i = 0; i < children.size(); i++) {
      Entity child = children.get(i);
      if (child.world == null && child.parent == entity && holds(entity)) {
        admit(child);
      }
    }
  }

  void removeLater(Entity entity) {
    departing.add(entity);
  }

  /** Takes an entity out, and then puts it where its hooks have asked for it to be. */
  void removeNow(Entity entity) {
    Runnable next = remove(entity);
    if (next != null) {
      next.run();
    }
  }

  /** Takes an entity out for another home, whatever its hooks ask for. */
  void surrender(Entity entity) {
    remove(entity);
  }

  private @Nullable Runnable remove(Entity entity) {
    if (!all.remove(entity)) {
      return null;
    }
    if (updating.contains(entity) && updating.indexOf(entity) < turnsTaken) {
      hadTheirTurn.add(entity);
    }
    updating.remove(entity);
    if (byId != null) {
      byId.remove(entity.id);
    }
    forgetName(entity, entity.name());
    // The entity leaves completely, with its children, whichever of the game's hooks throw.
    Throwable first = null;
    try {
      refresh(entity);
    } catch (Throwable failure) {
      first = failure;
    }
    try {
      entity.takeLeave();
    } catch (Throwable failure) {
      first = Failures.merge(first, failure);
    }
    List<Entity> children = entity.children();
    for (int i = 0; i < children.size(); i++) {
      Entity child = children.get(i);
      if (child.parent == entity) {
        try {
          removeNow(child);
        } catch (Throwable failure) {
          first = Failures.merge(first, failure);
        }
      }
    }
    if (entity.killed) {
      entity.detach();
    }
    slots.release(entity.slot);
    entity.world = null;
    entity.transform.leave();
    entity.killed = false;
    Runnable next = entity.afterLeaving;
    entity.afterLeaving = null;
    while (entity.hasLeavingComponents()) {
      try {
        entity.dropLeavingComponents();
      } catch (Throwable failure) {
        first = Failures.merge(first, failure);
      }
    }
    Failures.throwIfAny(first);
    return next;
  }

  void refresh(Entity entity) {
    Throwable first = null;
    for (int i = 0; i < queries.size(); i++) {
      try {
        queries.get(i).refresh(entity, all.contains(entity));
      } catch (Throwable failure) {
        first = Failures.merge(first, failure);
      }
    }
    Failures.throwIfAny(first);
  }

  void wantsUpdates(Entity entity) {
    if (all.contains(entity)) {
      updating.add(entity);
    }
  }

  void renamed(Entity entity, String oldName) {
    if (all.contains(entity)) {
      forgetName(entity, oldName);
      indexName(entity);
    }
  }

  private void announceArrivals() {
    for (Entity entity; (entity = arriving.poll()) != null; ) {
      if (entity.world == this && holds(entity) && !entity.announced && !closed) {
        entity.announce();
      }
    }
  }

  private void indexName(Entity entity) {
    if (!entity.name().isEmpty()) {
      byName.computeIfAbsent(entity.name(), name -> new LinkedHashSet<>()).add(entity);
    }
  }

  private void forgetName(Entity entity, String name) {
    Set<Entity> named = name.isEmpty() ? null : byName.get(name);
    if (named != null && named.remove(entity) && named.isEmpty()) {
      byName.remove(name);
    }
  }

  private final class Control implements WorldControl {
    @Override
    public void confineTo(GameThread gameThread) {
      thread = gameThread;
    }

    @Override
    public void requireGameThread() {
      World.this.requireGameThread();
    }

    @Override
    public void beginStep() {
      poses.beginStep();
    }

    @Override
    public void endStep() {
      poses.endStep();
    }

    @Override
    public void close() {
      closed = true;
      Throwable first = null;
      while (all.size() > 0) {
        for (Entity entity : all) {
          // A hook may be closing the world while its own entity's children are still here.
          if (entity.parent == null || !holds(entity.parent)) {
            entity.kill();
          }
        }
        for (boolean settled = false; !settled; ) {
          try {
            settle();
            settled = true;
          } catch (Throwable failure) {
            first = Failures.merge(first, failure);
          }
        }
      }
      Failures.throwIfAny(first);
    }

    @Override
    public void collectListeners(List<Class<?>> eventTypes, List<Entity> into) {
      for (int i = 0; i < updating.end(); i++) {
        Entity entity = updating.at(i);
        for (int j = 0; entity != null && entity.emitter != null && j < eventTypes.size(); j++) {
          if (entity.hasHandlers(eventTypes.get(j)) && entity.isAlive()) {
            into.add(entity);
            break;
          }
        }
      }
    }
  }
}
