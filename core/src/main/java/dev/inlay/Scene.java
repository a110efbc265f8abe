package dev.inlay;

import dev.inlay.audio.Audio;
import dev.inlay.camera.Camera;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.event.Emitter;
import dev.inlay.event.EventSource;
import dev.inlay.event.Subscription;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Color;
import dev.inlay.input.Input;
import dev.inlay.internal.SceneRuntime;
import dev.inlay.level.Level;
import dev.inlay.physics.Physics;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.Timer;
import dev.inlay.transition.Transition;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One level, menu or other screen of a game, with its own assets, entities, camera and physics.
 *
 * <p>Name its assets with {@link #load} in fields, and build it in {@link #onInitialize}, which
 * runs once they are there. Its life runs preload, initialize, then activate and deactivate for
 * each visit, then unload. The engine, the screen, sound and the random source can be reached from
 * {@link #onPreload} on; all else works in a constructor too.
 */
public class Scene implements EventSource {
  /** A scene has been made and is about to preload. The engine emits this, for extensions. */
  public record Created(Scene scene) {}

  /** The scene has run {@link #onInitialize}. */
  public record Initialized(Scene scene) {}

  /** The scene has run {@link #onActivate}. */
  public record Activated(SceneSwitch change) {}

  /** The scene has run {@link #onDeactivate}. */
  public record Deactivated(SceneSwitch change) {}

  /** The scene has run {@link #onUnload}. */
  public record Unloaded(Scene scene) {}

  /** The scene is about to run {@link #onPreUpdate}. */
  public record PreUpdate(double dt) {}

  /** The scene is about to run {@link #onPostUpdate}. */
  public record PostUpdate(double dt) {}

  private final Emitter events = new Emitter();
  private final SceneRuntime runtime =
      new SceneRuntime(this, new ProtectedSceneHooks(this), new ActorDrawHooks());

  /** An empty scene. */
  public Scene() {}

  /** Names an asset that this scene needs. One named after the scene has loaded arrives in play. */
  public final <T> Resource<T> load(Asset<T> asset) {
    return runtime.loader.load(asset);
  }

  /** Names work of your own to do as the scene loads. */
  public final <T> Resource<T> load(Loadable<T> loadable) {
    return runtime.loader.load(loadable);
  }

  /** Adds an entity with its children, and returns it. To remove one, kill it. */
  public final <E extends Entity> E add(E entity) {
    return runtime.world.add(entity);
  }

  /** Shows a level, with the defaults for its objects. */
  public final TileMap add(Level level) {
    return add(level, Spawners.create());
  }

  /** Shows a level, with its origin at the world's, and spawns its objects at once. */
  public final TileMap add(Level level, Spawners spawners) {
    return add(level, spawners, Vec.ZERO);
  }

  /**
   * Shows a level with its origin at {@code offset}, and spawns its objects at once. The scene
   * takes the level's camera if it has one, and its background colour unless a colour was set.
   *
   * @throws dev.inlay.tilemap.SpawnException if an object cannot become an entity
   */
  public final TileMap add(Level level, Spawners spawners, Vec offset) {
    TileMap map =
        add(
            new TileMap(
                level, Spawners.create().include(spawners).include(runtime.spawners), offset));
    level.camera().ifPresent(start -> runtime.aimCamera(start, offset));
    runtime.takeBackgroundOf(map);
    map.on(TileMap.Reloaded.class, reloaded -> runtime.takeBackgroundOf(map));
    return map;
  }

  /**
   * Adds rules for every level that this scene goes on to show, after the rules given with the
   * level. An extension calls this on {@link Created}.
   */
  public final void addSpawners(Spawners spawners) {
    runtime.spawners.include(spawners);
  }

  /** The oldest living entity of this class. */
  public final <E> Optional<E> find(Class<E> type) {
    return findAll(type).stream().findFirst();
  }

  /** The first living entity with this name. */
  public final Optional<Entity> find(String name) {
    return runtime.world.findAll(name).stream().findFirst();
  }

  /** The living entities of this class, oldest first. It looks at each entity; a query does not. */
  public final <E> List<E> findAll(Class<E> type) {
    return runtime.world.entities().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Adds a system to each step, until the handle is cancelled. */
  public final Subscription addSystem(EntitySystem system) {
    runtime.world.addSystem(system);
    return () -> runtime.world.removeSystem(system);
  }

  /** Adds a system to each frame's drawing, until the handle is cancelled. */
  public final Subscription addDrawSystem(DrawSystem system) {
    return runtime.addDrawSystem(system);
  }

  /** Starts a timer that fires once. It runs on simulation time, while this scene is active. */
  public final Timer after(Duration delay, Runnable callback) {
    WorldControl.of(runtime.world).requireGameThread();
    return runtime.timers.after(delay, callback);
  }

  /** Starts a timer that repeats. It runs on simulation time, while this scene is active. */
  public final Timer every(Duration interval, Runnable callback) {
    WorldControl.of(runtime.world).requireGameThread();
    return runtime.timers.every(interval, callback);
  }

  /** Subscribes to another source until this scene is unloaded. */
  public final <E> Subscription listen(
      EventSource source, Class<E> type, Consumer<? super E> handler) {
    return runtime.subscriptions.keep(source.on(type, handler));
  }

  /** Short for {@link Engine#goTo}. */
  public final SceneSwitch goTo(String name) {
    return engine().goTo(name);
  }

  /**
   * Switches to a new scene of this one's name. The assets that they share stay loaded. The switch
   * carries no data; {@link Engine#restartScene} carries the data that this scene was entered with.
   */
  public final SceneSwitch restart() {
    return goTo(name()).fresh();
  }

  /** Whether the scene is paused. */
  public final boolean isPaused() {
    return runtime.world.isPaused();
  }

  /**
   * Suspends or resumes the actions, motion, collision, animation and timers of pausable entities.
   * The scene's own timers and all update hooks keep running.
   */
  public final void setPaused(boolean paused) {
    runtime.world.setPaused(paused);
  }

  /** Its own colour, or else its level's; empty while it takes the engine's. */
  public final Optional<Color> background() {
    return Optional.ofNullable(runtime.backgroundColor());
  }

  /** Sets the colour behind this scene, in place of the engine's. */
  public final void setBackground(Color color) {
    runtime.background = color;
  }

  /** Undoes {@link #setBackground}. */
  public final void clearBackground() {
    runtime.background = null;
  }

  /** Whether all its entities are sorted by y. */
  public final boolean isSortedByY() {
    return runtime.renderWorld.isSortedByY();
  }

  /** True draws all entities that share a z from the top down, as a top-down game needs. */
  public final void setSortedByY(boolean sorted) {
    runtime.renderWorld.setSortedByY(sorted);
  }

  /** The name that it is registered under; empty in its constructor. */
  public final String name() {
    return runtime.name;
  }

  /** Whether it is the engine's current scene. */
  public final boolean isActive() {
    return runtime.active;
  }

  /** Its entities, queries and systems. */
  public final World world() {
    return runtime.world;
  }

  /** Its camera. */
  public final Camera camera() {
    return runtime.camera;
  }

  /** Its gravity, solver and physical queries. */
  public final Physics physics() {
    return runtime.physics;
  }

  /** Its input, which hears nothing while the scene is not active. */
  public final Input input() {
    return runtime.input;
  }

  /** Short for {@code engine().audio()}. */
  public final Audio audio() {
    return engine().audio();
  }

  /** The list of its assets. */
  public final Loader loader() {
    return runtime.loader;
  }

  /** Its own random source, seeded from the engine's seed, its name and how often it was made. */
  public final SeededRandom random() {
    return runtime.random();
  }

  /** The engine that runs it. */
  public final Engine engine() {
    return runtime.engine();
  }

  /** Short for {@link Engine#screen}. */
  public final Screen screen() {
    return engine().screen();
  }

  @Override
  public final Emitter events() {
    return events;
  }

  /** Runs once, before loading: the place to {@link #load} what depends on the switch's data. */
  protected void onPreload(SceneSwitch change) {}

  /** Runs once, when the assets have loaded. */
  protected void onInitialize() {}

  /** Runs at the start of each visit. */
  protected void onActivate(SceneSwitch change) {}

  /** Runs at the end of each visit. What it has the switch carry reaches the next scene. */
  protected void onDeactivate(SceneSwitch change) {}

  /** Runs once if the scene was initialized, as it is dropped or the engine closes. */
  protected void onUnload() {}

  /** Runs in each step, before timers and entities. */
  protected void onPreUpdate(double dt) {}

  /** Runs in each step, after the systems and the camera. */
  protected void onPostUpdate(double dt) {}

  /** Draws beneath the entities, in world coordinates. */
  protected void onPreDraw(Draw draw) {}

  /** Draws above the entities, in world coordinates. */
  protected void onPostDraw(Draw draw) {}

  /** The transition on entering, unless the switch or the registration names one. */
  protected Transition transitionIn(SceneSwitch change) {
    return Transition.NONE;
  }

  /** The transition on leaving, unless the switch or the registration names one. */
  protected Transition transitionOut(SceneSwitch change) {
    return Transition.NONE;
  }
}
