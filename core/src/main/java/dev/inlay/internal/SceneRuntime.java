package dev.inlay.internal;

import dev.inlay.DrawSystem;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.action.Actions;
import dev.inlay.audio.Audio;
import dev.inlay.camera.Camera;
import dev.inlay.camera.internal.SceneCamera;
import dev.inlay.camera.internal.SceneViews;
import dev.inlay.check.Names;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Reloadable;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.event.Subscription;
import dev.inlay.event.internal.GameThread;
import dev.inlay.event.internal.Subscriptions;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.DrawHooks;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.screen.WindowScreen;
import dev.inlay.image.Color;
import dev.inlay.input.internal.InputScope;
import dev.inlay.level.Level;
import dev.inlay.physics.Physics;
import dev.inlay.resource.internal.SceneLoader;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.internal.Timers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scene as the engine runs it: its parts, and the order in which they and its hooks act. */
public final class SceneRuntime {
  public final World world = new World();
  public final SceneLoader loader = new SceneLoader();
  public final Subscriptions subscriptions = new Subscriptions();
  public final Timers timers = new Timers(() -> random().nextDouble());
  final SceneViews views =
      new SceneViews(
          world,
          () -> engine().screen(),
          () -> ((WindowScreen) engine().screen()).uncroppedCenter());
  public final SceneCamera camera = views.main.camera();
  public final RenderWorld renderWorld = RenderWorld.install(world);
  public final InputScope input = InputScope.install(world, views::at);
  public final Spawners spawners = Spawners.create();
  public final Physics physics;
  public String name = "";
  public boolean active;

  /** What the switch carried that began the latest visit. */
  public List<Object> entryData = List.of();

  public @Nullable Color background;

  final SceneHooks hooks;

  private final Scene scene;
  private final SceneDrawing drawing;
  private @Nullable Engine engine;
  private @Nullable Color levelBackground;
  private boolean initialized;

  /** The parts of a new scene. */
  public SceneRuntime(Scene scene, SceneHooks hooks, DrawHooks actorHooks) {
    this.scene = scene;
    this.hooks = hooks;
    drawing = new SceneDrawing(world, views, scene, hooks);
    renderWorld.callHooksBy(actorHooks);
    world.provide(Scene.class, scene);
    world.provide(SceneRuntime.class, this);
    world.provide(Camera.class, camera);
    world.provide(SceneViews.class, views);
    world.provide(Spawners.class, spawners);
    world.addSystem(new ActorTimers.Runner());
    Actions.install(world);
    physics = Physics.install(world);
  }

  /** The runtime of a scene. */
  public static SceneRuntime of(Scene scene) {
    return scene.world().service(SceneRuntime.class);
  }

  public Engine engine() {
    if (engine == null) {
      throw new IllegalStateException(
          scene.getClass().getName()
              + " has no engine yet. Move this from its constructor or fields to onInitialize.");
    }
    return engine;
  }

  public SeededRandom random() {
    engine();
    return world.service(SeededRandom.class);
  }

  public @Nullable Color backgroundColor() {
    return background == null ? levelBackground : background;
  }

  public void aimCamera(Level.CameraStart start, Vec levelOffset) {
    camera.setPosition(start.position().plus(levelOffset));
    camera.setZoom(start.zoom());
  }

  public void takeBackgroundOf(TileMap map) {
    levelBackground = map.level().backgroundColor().orElse(levelBackground);
  }

  public Subscription addDrawSystem(DrawSystem system) {
    WorldControl.of(world).requireGameThread();
    return drawing.add(system);
  }

  void attach(Engine owner, String registeredName, long seed) {
    if (engine != null) {
      throw new IllegalStateException(
          "The supplier of scene \"%s\" gave a scene that has been used. It must make a new one."
              .formatted(Names.escape(registeredName)));
    }
    engine = owner;
    name = registeredName;
    world.provide(Engine.class, owner);
    world.provide(Screen.class, owner.screen());
    world.provide(Audio.class, owner.audio());
    world.provide(SeededRandom.class, new SeededRandom(seed));
  }

  /** From now on, only this thread may add to the scene or remove from it. */
  void confineTo(GameThread thread) {
    WorldControl.of(world).confineTo(thread);
    loader.confineTo(thread);
  }

  void activate(SwitchRequest request) {
    SceneSwitch change = request.change;
    entryData = request.reachableData();
    active = true;
    if (!initialized) {
      initialized = true;
      hooks.onInitialize();
      world.settle();
      scene.emit(new Scene.Initialized(scene));
    }
    hooks.onActivate(change);
    scene.emit(new Scene.Activated(change));
    world.settle();
    WorldControl.of(world).beginStep();
    WorldControl.of(world).endStep();
    views.update(0);
    views.afterStep();
  }

  void deactivate(SceneSwitch change) {
    hooks.onDeactivate(change);
    scene.emit(new Scene.Deactivated(change));
    active = false;
  }

  void update(double dt) {
    if (scene.hasHandlers(Scene.PreUpdate.class)) {
      scene.emit(new Scene.PreUpdate(dt));
    }
    hooks.onPreUpdate(dt);
    timers.update(dt);
    world.update(dt);
    views.update(dt);
    if (scene.hasHandlers(Scene.PostUpdate.class)) {
      scene.emit(new Scene.PostUpdate(dt));
    }
    hooks.onPostUpdate(dt);
    views.afterStep();
  }

  void draw(Renderer renderer, double fraction) {
    drawing.draw(renderer, fraction);
  }

  public void reload(Object before, Object after) {
    Stream.concat(
            world.entities().stream()
                .flatMap(entity -> Stream.concat(Stream.of(entity), entity.components().stream())),
            Stream.of(scene))
        .toList()
        .forEach(
            holder -> {
              if (holder instanceof Reloadable reloadable) {
                reloadable.reload(before, after);
              }
            });
  }

  /** Takes what levels have spawned out of their maps, so that a switch can carry it elsewhere. */
  private void dismissSpawned() {
    for (Entity entity : world.entities()) {
      if (entity.hasComponent(MapObject.class)) {
        entity.kill();
      }
    }
  }

  void unload() {
    active = false;
    try (Teardown rest = new Teardown()) {
      rest.add(loader::unload);
      rest.add(subscriptions::cancelAll);
      rest.add(timers::cancelAll);
      rest.add(WorldControl.of(world)::close);
      rest.add(this::dismissSpawned);
      if (initialized) {
        rest.add(() -> scene.emit(new Scene.Unloaded(scene)));
        hooks.onUnload();
      }
    }
  }
}
