package dev.inlay.ecs;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.event.Emitter;
import dev.inlay.event.EventSource;
import dev.inlay.event.Subscription;
import dev.inlay.event.internal.Failures;
import dev.inlay.event.internal.HandlersChanged;
import dev.inlay.event.internal.Subscriptions;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A thing in a scene: a transform, components, tags and children.
 *
 * <p>Its life runs initialize (once), add, pre-update and post-update in each step, remove. Each
 * has a hook and an event. The event comes first for the updates, and the hook for the others.
 */
public class Entity implements EventSource {
  /** The entity has run {@link #onInitialize}. */
  public record Initialized(Entity entity) {}

  /** The entity has joined a scene. */
  public record Added(Entity entity) {}

  /** The entity has left its scene. */
  public record Removed(Entity entity) {}

  /** The entity is about to run {@link #onPreUpdate}. */
  public record PreUpdate(double dt) {}

  /** The entity is about to run {@link #onPostUpdate}. */
  public record PostUpdate(double dt) {}

  final PoseRow transform = new PoseRow(this);

  Component[] components = ComponentArrays.NONE;

  /** The components that go at the end of the update. */
  private Component[] leaving = ComponentArrays.NONE;

  @Nullable World world;
  @Nullable Entity parent;
  @Nullable Emitter emitter;

  /** Where it was asked to go while it was leaving a world, which must be over first. */
  @Nullable Runnable afterLeaving;

  long id;
  int slot;
  boolean killed;
  boolean announced;
  private boolean initialized;
  private boolean hasPreUpdateHandlers;
  private boolean hasPostUpdateHandlers;
  private boolean pausable = true;
  private String name = "";
  private Set<String> tags = Set.of();
  private Set<Entity> children = Set.of();
  private @Nullable Subscriptions subscriptions;

  /** An entity at the origin, in no scene. */
  public Entity() {}

  /** A number that no other entity of its scene has had, or 0 before it first joins one. */
  public final long id() {
    return id;
  }

  /** The name, which is empty by default and need not be unique. */
  public final String name() {
    return name;
  }

  /** Names the entity, for look-ups and error messages. */
  public final void setName(String newName) {
    requireGameThread();
    String oldName = name;
    name = Objects.requireNonNull(newName, "name");
    if (world != null) {
      world.renamed(this, oldName);
    }
  }

  /** Where the entity is. */
  public final Transform transform() {
    return transform;
  }

  /** The world that holds the entity, if one does. */
  public final Optional<World> world() {
    return Optional.ofNullable(world);
  }

  /** The tags, in the order added. */
  public final Set<String> tags() {
    return Collections.unmodifiableSet(tags);
  }

  /** Whether the entity has this tag. */
  public final boolean hasTag(String tag) {
    return tags.contains(tag);
  }

  /** Adds a tag. Queries see it at once. */
  public final void addTag(String tag) {
    requireGameThread();
    if (tags.isEmpty()) {
      tags = new LinkedHashSet<>();
    }
    if (tags.add(Objects.requireNonNull(tag, "tag"))) {
      changed();
    }
  }

  /** Removes a tag. Queries see it at once. */
  public final void removeTag(String tag) {
    requireGameThread();
    if (hasTag(tag)) {
      tags.remove(tag);
      changed();
    }
  }

  /** The components, in the order added. */
  public final List<Component> components() {
    return List.of(components);
  }

  /** Whether the entity carries a component of this type. */
  public final boolean hasComponent(Class<?> type) {
    return ComponentArrays.find(components, type) != null;
  }

  /** The component of this type, if the entity carries one. */
  public final <C> Optional<C> findComponent(Class<C> type) {
    return Optional.ofNullable(ComponentArrays.find(components, type));
  }

  /**
   * The component of this type.
   *
   * @throws IllegalStateException if the entity carries none
   */
  public final <C> C component(Class<C> type) {
    C found = ComponentArrays.find(components, type);
    if (found == null) {
      throw new IllegalStateException(
          Names.describeUnknown(
              "component", type.getSimpleName(), this, ComponentArrays.names(components)));
    }
    return found;
  }

  /**
   * Adds a component at once, unless the entity has one of that type. One that is waiting to be
   * removed makes way.
   *
   * @return whether it was added
   */
  public final boolean addComponent(Component component) {
    Component rival = ComponentArrays.rivalOf(components, component);
    if (rival != null && !ComponentArrays.contains(leaving, rival)) {
      return false;
    }
    replaceComponent(component);
    return true;
  }

  /** Adds a component at once, in place of any of that type. */
  public final void replaceComponent(Component component) {
    requireGameThread();
    for (Component rival; (rival = ComponentArrays.rivalOf(components, component)) != null; ) {
      drop(rival);
    }
    components = ComponentArrays.with(components, component);
    List<Component> needed = component.dependencies();
    for (int i = 0; i < needed.size(); i++) {
      addComponent(needed.get(i));
    }
    component.onAdd(this);
    changed();
  }

  /** Removes the component of this type at the end of the update, or at once outside a scene. */
  public final void removeComponent(Class<? extends Component> type) {
    requireGameThread();
    Component found = ComponentArrays.find(components, type);
    if (found != null && world != null) {
      leaving = ComponentArrays.with(leaving, found);
      world.removeLater(this);
    } else {
      removeComponentNow(type);
    }
  }

  /** Removes the component of this type at once. */
  public final void removeComponentNow(Class<? extends Component> type) {
    requireGameThread();
    Component found = ComponentArrays.find(components, type);
    if (found != null) {
      drop(found);
    }
  }

  /** The parent, if there is one. */
  public final Optional<Entity> parent() {
    return Optional.ofNullable(parent);
  }

  /** A copy of the list of children, in the order added. */
  public final List<Entity> children() {
    return children.isEmpty() ? List.of() : List.copyOf(children);
  }

  /**
   * Adds a child, which inherits this entity's transform and joins and leaves scenes with it.
   *
   * @throws IllegalArgumentException if it has another parent, or is this entity or an ancestor
   */
  public final <E extends Entity> E addChild(E newChild) {
    Entity child = newChild;
    requireGameThread();
    child.requireGameThread();
    if (child.isLeaving()) {
      child.afterLeaving = () -> addChild(child);
      return newChild;
    }
    if (child.parent != this) {
      requireAdoptable(child);
      if (child.world != null && (child.world != world || isLeaving())) {
        child.world.surrender(child);
        requireAdoptable(child);
      }
      if (children.isEmpty()) {
        children = new LinkedHashSet<>();
      }
      children.add(child);
      child.parent = this;
      child.transform.setParent(transform);
      child.transform.layoutChanged();
      child.transform.forgetPreviousPose();
    }
    child.revive();
    if (world != null && !isLeaving() && child.world == null) {
      world.admit(child);
    }
    return newChild;
  }

  /** Detaches a child, which leaves the scene at once. */
  public final void removeChild(Entity child) {
    requireGameThread();
    if (child.parent != this) {
      throw Arguments.refused(child + " is not a child of " + this + ".");
    }
    if (child.world == null || child.isLeaving()) {
      child.detach();
    } else {
      child.killed = true;
      child.world.removeNow(child);
    }
  }

  /**
   * Ends the entity's life at once; it leaves the scene, with its children, after the systems of
   * the current update. Adding it back before then cancels that. This is safe at any time on the
   * game thread.
   */
  public final void kill() {
    requireGameThread();
    if (world != null) {
      killed = true;
      transform.mark(Poses.KILLED, true);
      afterLeaving = null;
      world.removeLater(this);
    } else if (parent != null) {
      parent.removeChild(this);
    }
  }

  /** Whether the entity is in a scene, and neither it nor an ancestor has been killed. */
  public final boolean isAlive() {
    return world != null && !killed && (parent == null || parent.isAlive());
  }

  /** Whether the scene's pause now suspends this entity's actions, motion and collision. */
  public final boolean isPaused() {
    return world != null && world.isPaused() && pausable && (parent == null || parent.isPaused());
  }

  /** Whether the scene's pause applies to it, as by default. */
  public final boolean isPausable() {
    return pausable;
  }

  /** False keeps the entity and its children going while the scene is paused, as for a menu. */
  public final void setPausable(boolean pausable) {
    this.pausable = pausable;
  }

  @Override
  public final Emitter events() {
    if (emitter == null) {
      emitter = new Emitter();
      emitter.on(HandlersChanged.class, changed -> handlersChanged());
      transform.mark(Poses.LISTENED_TO, true);
      if (world != null) {
        world.wantsUpdates(this);
      }
    }
    return emitter;
  }

  @Override
  public final void emit(Object event) {
    if (emitter != null) {
      emitter.emit(event);
    }
  }

  @Override
  public final boolean hasHandlers(Class<?> type) {
    return emitter != null && emitter.hasHandlers(type);
  }

  /** Subscribes to another source until this entity leaves its scene. */
  public final <E> Subscription listen(
      EventSource source, Class<E> type, Consumer<? super E> handler) {
    if (subscriptions == null) {
      subscriptions = new Subscriptions();
    }
    return subscriptions.keep(source.on(type, handler));
  }

  /** Runs once, before the first update or draw. The entity is in its scene by then. */
  protected void onInitialize() {}

  /** Runs each time the entity joins a scene, before it is updated or drawn there. */
  protected void onAdd() {}

  /** Runs in each step, before actions, motion and collision. */
  protected void onPreUpdate(double dt) {}

  /** Runs in each step, after {@link #onPreUpdate} and still before motion and collision. */
  protected void onPostUpdate(double dt) {}

  /**
   * Runs each time the entity leaves a scene, also one that is being unloaded, while it can still
   * reach that scene and its parent. Added somewhere from here, it leaves first and then joins.
   */
  protected void onRemove() {}

  @Override
  public String toString() {
    String kind = getClass().isAnonymousClass() ? "Entity" : getClass().getSimpleName();
    return kind
        + (name.isEmpty() ? "" : " \"" + Names.escape(name) + "\"")
        + (id == 0 ? "" : " #" + id);
  }

  void requireGameThread() {
    if (world != null) {
      world.requireGameThread();
    }
  }

  void announce() {
    World joined = world;
    if (!initialized) {
      initialized = true;
      onInitialize();
      emit(new Initialized(this));
    }
    if (world == joined && !announced) {
      announced = true;
      onAdd();
      emit(new Added(this));
      transform.forgetPreviousPose();
    }
  }

  void update(double dt) {
    if (hasPreUpdateHandlers) {
      emit(new PreUpdate(dt));
    }
    onPreUpdate(dt);
    if (isAlive()) {
      if (hasPostUpdateHandlers) {
        emit(new PostUpdate(dt));
      }
      onPostUpdate(dt);
    }
  }

  void takeLeave() {
    Throwable first = null;
    if (announced) {
      announced = false;
      try {
        onRemove();
      } catch (Throwable failure) {
        first = failure;
      }
      try {
        emit(new Removed(this));
      } catch (Throwable failure) {
        first = Failures.merge(first, failure);
      }
    }
    if (subscriptions != null) {
      try {
        subscriptions.cancelAll();
      } catch (Throwable failure) {
        first = Failures.merge(first, failure);
      }
    }
    Failures.throwIfAny(first);
  }

  /** Cancels a kill that has not been carried out yet. */
  void revive() {
    if (killed) {
      killed = false;
      transform.mark(Poses.KILLED, false);
    }
  }

  boolean isLeaving() {
    return world != null && !world.holds(this);
  }

  void detach() {
    if (parent != null) {
      parent.children.remove(this);
      parent = null;
      transform.setParent(null);
    }
  }

  boolean hasLeavingComponents() {
    return leaving.length > 0;
  }

  void dropLeavingComponents() {
    while (hasLeavingComponents()) {
      drop(leaving[0]);
    }
  }

  private void handlersChanged() {
    hasPreUpdateHandlers = hasHandlers(PreUpdate.class);
    hasPostUpdateHandlers = hasHandlers(PostUpdate.class);
    transform.handlersChanged();
  }

  private void drop(Component component) {
    components = ComponentArrays.without(components, component);
    leaving = ComponentArrays.without(leaving, component);
    changed();
    component.onRemove(this);
  }

  private void changed() {
    if (!children.isEmpty()) {
      transform.layoutChanged();
    }
    if (world != null) {
      world.refresh(this);
    }
  }

  private void requireAdoptable(Entity child) {
    if (child.parent != null) {
      throw Arguments.refused(
          child + " is already a child of " + child.parent + ". Remove it from there first.");
    }
    for (Entity ancestor = this; ancestor != null; ancestor = ancestor.parent) {
      if (ancestor == child) {
        throw Arguments.refused(child + " cannot become its own descendant.");
      }
    }
  }
}
