package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.LoadingScreen;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.check.Names;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.host.internal.NameClaims;
import dev.inlay.image.Color;
import dev.inlay.transition.Transition;
import dev.inlay.transition.internal.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows the current scene, and carries out the switches from one to the next. */
public final class SceneDirector {
  /** The old picture stays up this long, so that a short load shows no flash of a progress bar. */
  private static final double SECONDS_BEFORE_LOADING_SCREEN = 0.2;

  private enum Phase {
    OUT,
    LOADING,
    IN
  }

  private static final class ActiveSwitch {
    final SwitchRequest request;
    final SceneRegistry.Entry entry;
    final Scene next;
    final Playback out;
    final Playback in;
    final boolean hidesLoader;
    Phase phase = Phase.OUT;
    double waited;
    @Nullable Graphic oldPicture;

    ActiveSwitch(
        SwitchRequest request,
        SceneRegistry.Entry entry,
        Scene next,
        Transition out,
        Transition in) {
      this.request = request;
      this.entry = entry;
      this.next = next;
      this.out = Playback.leaving(out);
      this.in = Playback.entering(in);
      hidesLoader = out.isHideLoader() || in.isHideLoader();
    }
  }

  public final SceneRegistry registry;
  private final NameClaims claims;
  private final Engine engine;
  private final Devices devices;
  private final EngineContent content;
  private final LoadingScreen loadingScreen;
  private final Supplier<Graphic> snapshot;
  private final List<Scene> made = new ArrayList<>();
  private @Nullable Scene current;
  private @Nullable SwitchRequest waiting;
  private @Nullable ActiveSwitch running;
  private boolean unloading;

  /** {@code snapshot} draws what {@link #draw} now would, and captures it. */
  SceneDirector(
      Engine engine,
      SceneRegistry registry,
      Devices devices,
      EngineContent content,
      LoadingScreen loadingScreen,
      Supplier<Graphic> snapshot) {
    this.engine = engine;
    this.registry = registry;
    claims = new NameClaims("scene", content.plugins);
    this.devices = devices;
    this.content = content;
    this.loadingScreen = loadingScreen;
    this.snapshot = snapshot;
  }

  public @Nullable Scene current() {
    return current;
  }

  /** The scene that is stepped and drawn: none while the loading screen stands in for it. */
  @Nullable Scene playing() {
    return running != null && running.phase == Phase.LOADING && !running.hidesLoader
        ? null
        : current;
  }

  /** Every scene that has been made and not unloaded. */
  public List<Scene> scenes() {
    return List.copyOf(made);
  }

  public boolean isSwitching() {
    return running != null || waiting != null;
  }

  /** Whether a switch will begin with the next frame. */
  boolean isAboutToSwitch() {
    return running == null && waiting != null;
  }

  /** Registers a scene of the game or of a plugin. A plugin's name gives way to the game's. */
  public void add(SceneRegistration registration) {
    String name = registration.name();
    claims.register(name, registry.has(name), () -> registry.add(registration), () -> evict(name));
  }

  private void evict(String name) {
    Scene kept = registry.entry(name).kept;
    if (kept != null && kept != current && (running == null || running.next != kept)) {
      drop(kept);
    }
    registry.remove(name);
  }

  /** The first scene that the game registered or, if it has none, the first that a plugin did. */
  String defaultFirstScene() {
    List<String> names = registry.names();
    for (String name : names) {
      if (!claims.belongsToAPlugin(name)) {
        return name;
      }
    }
    return names.get(0);
  }

  /** Returns a step that puts the registered scenes and the waiting switch back as they are now. */
  Runnable checkpoint() {
    Runnable restoreRegistry = registry.checkpoint();
    SwitchRequest saved = waiting;
    return () -> {
      restoreRegistry.run();
      waiting = saved;
    };
  }

  /** Queues a switch, unless it would come to nothing. */
  public void request(SwitchRequest request) {
    String name = registry.entry(request.to).name;
    // A player who leaves with a scene that is unloaded has not died, whatever its handlers think.
    if (unloading) {
      return;
    }
    // A player who stands in a door asks for the same switch in each step of its transition.
    if (running == null || running.phase == Phase.IN || !running.request.to.equals(name)) {
      waiting = request;
    }
  }

  public void unload(String name) {
    SceneRegistry.Entry entry = registry.entry(name);
    if ((current != null && current.name().equals(name))
        || (running != null && running.request.to.equals(name))
        || (waiting != null && waiting.to.equals(name))) {
      throw new IllegalStateException(
          "Scene \""
              + Names.escape(name)
              + "\" is in use. Let the game switch to another one first.");
    }
    if (entry.kept != null) {
      drop(entry.kept);
    }
  }

  /** Moves loading and switching on by a frame, and says whether another scene took over. */
  boolean advance(double seconds) {
    if (current != null) {
      content.poll(SceneRuntime.of(current).loader);
    }
    if (running == null && waiting != null && !isBooting()) {
      begin(waiting);
    }
    ActiveSwitch now = running;
    if (now == null) {
      return false;
    }
    boolean swaps = now.phase != Phase.IN && approach(now, seconds);
    if (swaps) {
      swap(now);
    }
    if (now.phase == Phase.IN && now.in.advance(swaps ? 0 : seconds)) {
      end(now);
    }
    return swaps;
  }

  Color background(Color fallback) {
    Color own = current == null ? null : SceneRuntime.of(current).backgroundColor();
    return own == null ? fallback : own;
  }

  void draw(Renderer renderer, double fraction) {
    Scene scene = playing();
    if (scene != null) {
      renderer.drawFor(SceneRuntime.of(scene).renderWorld);
      SceneRuntime.of(scene).draw(renderer, fraction);
      renderer.drawFor(null);
    }
    Rect area = devices.screen.visibleArea();
    if (isBooting()) {
      loadingScreen.draw(renderer.screen(), area, content.shared.progress());
    }
    ActiveSwitch now = running;
    if (now == null) {
      return;
    }
    if (now.phase == Phase.IN) {
      now.in.draw(renderer, area, now.oldPicture);
    } else if (scene != null) {
      now.out.draw(renderer, area, null);
    } else if (now.oldPicture != null && now.waited < SECONDS_BEFORE_LOADING_SCREEN) {
      renderer.screen().graphic(now.oldPicture, 0, 0);
    } else if (!now.hidesLoader) {
      loadingScreen.draw(renderer.screen(), area, now.next.loader().progress());
    }
  }

  /** Unloads every scene, the newest first. */
  void close() {
    try (Teardown all = new Teardown()) {
      made.forEach(scene -> all.add(() -> drop(scene)));
    }
  }

  /** Whether the first scene waits for the assets that belong to no scene. */
  private boolean isBooting() {
    return current == null && running == null && !content.shared.isLoaded();
  }

  private void begin(SwitchRequest request) {
    waiting = null;
    SceneRegistry.Entry entry = registry.entry(request.to);
    Scene old = current;
    Scene kept = request.fresh || entry.options.unload() ? null : entry.kept;
    Scene next = kept == null ? entry.make(engine) : kept;
    request.previous = old;
    request.next = next;
    if (kept == null) {
      made.add(next);
      SceneRuntime.of(next).confineTo(devices.thread);
      SceneRuntime.of(next).input.attach(devices.input);
      engine.emit(new Scene.Created(next));
      SceneRuntime.of(next).hooks.onPreload(request.change);
    }
    Transition out = Transition.NONE;
    if (old != null) {
      out =
          choose(
              request.out,
              optionsOf(old).out(),
              () -> SceneRuntime.of(old).hooks.transitionOut(request.change));
    }
    Transition in =
        choose(
            request.in,
            entry.options.in(),
            () -> SceneRuntime.of(next).hooks.transitionIn(request.change));
    running = new ActiveSwitch(request, entry, next, out, in);
    devices.input.setBlocked(out.isBlockInput());
    engine.emit(new SceneSwitch.Started(request.change));
  }

  /** Plays the old scene out and loads the new one, and says whether both are done. */
  private boolean approach(ActiveSwitch now, double seconds) {
    boolean playedOut = now.out.advance(seconds);
    if (!playedOut && !now.hidesLoader) {
      return false;
    }
    boolean loaded = content.poll(SceneRuntime.of(now.next).loader);
    if (!playedOut) {
      return false;
    }
    boolean needsPicture = loaded ? now.in.isVisible() : !now.hidesLoader;
    if (needsPicture && now.oldPicture == null && current != null) {
      now.oldPicture = snapshot.get();
    }
    if (!loaded && now.phase == Phase.OUT && !now.hidesLoader) {
      devices.input.activate(null);
    }
    now.waited += now.phase == Phase.LOADING ? seconds : 0;
    now.phase = Phase.LOADING;
    return loaded;
  }

  private void swap(ActiveSwitch now) {
    Scene old = current;
    devices.input.activate(null);
    if (old != null) {
      SceneRuntime.of(old).deactivate(now.request.change);
    }
    SceneRegistry.Entry entry = now.entry;
    Scene replaced = entry.kept;
    entry.kept = now.next;
    current = now.next;
    now.phase = Phase.IN;
    if (replaced != null && replaced != now.next) {
      drop(replaced);
    }
    // A plugin's scene is no longer kept once the game has taken its name.
    if (old != null
        && made.contains(old)
        && (optionsOf(old).unload() || registry.entry(old.name()).kept != old)) {
      drop(old);
    }
    devices.input.setBlocked(now.in.transition().isBlockInput());
    devices.input.activate(SceneRuntime.of(now.next).input);
    SceneRuntime.of(now.next).activate(now.request);
    engine.emit(new SceneSwitch.Swapped(now.request.change));
  }

  private void end(ActiveSwitch now) {
    running = null;
    if (now.oldPicture != null) {
      devices.renderer.release(now.oldPicture);
    }
    devices.input.setBlocked(false);
    engine.emit(new SceneSwitch.Ended(now.request.change));
    // A scene that keeps its switch must not keep all the scenes before it alive.
    now.request.previous = null;
  }

  private void drop(Scene scene) {
    if (!made.remove(scene)) {
      return;
    }
    SceneRegistry.Entry entry = registry.entry(scene.name());
    if (entry.kept == scene) {
      entry.kept = null;
    }
    devices.renderer.releaseDrawnFor(SceneRuntime.of(scene).renderWorld);
    boolean outer = unloading;
    unloading = true;
    try {
      SceneRuntime.of(scene).unload();
    } finally {
      unloading = outer;
    }
  }

  private SceneRegistration optionsOf(Scene scene) {
    return registry.entry(scene.name()).options;
  }

  private static Transition choose(
      @Nullable Transition called, @Nullable Transition registered, Supplier<Transition> own) {
    if (called != null) {
      return called;
    }
    return registered != null ? registered : own.get();
  }
}
