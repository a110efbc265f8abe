package dev.inlay;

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
final class Director {
  /** The old picture stays up this long, so that a short load shows no flash of a progress bar. */
  private static final double SECONDS_BEFORE_LOADING_SCREEN = 0.2;

  private enum Phase {
    OUT,
    LOADING,
    IN
  }

  private static final class Running {
    final SceneSwitch change;
    final SceneRegistry.Entry entry;
    final Scene next;
    final Playback out;
    final Playback in;
    final boolean hidesLoader;
    Phase phase = Phase.OUT;
    double waited;
    @Nullable Graphic oldPicture;

    Running(
        SceneSwitch change, SceneRegistry.Entry entry, Scene next, Transition out, Transition in) {
      this.change = change;
      this.entry = entry;
      this.next = next;
      this.out = Playback.leaving(out);
      this.in = Playback.entering(in);
      hidesLoader = out.isHideLoader() || in.isHideLoader();
    }
  }

  final SceneRegistry registry;
  private final NameClaims claims;
  private final Engine engine;
  private final Devices devices;
  private final Content content;
  private final LoadingScreen loadingScreen;
  private final Supplier<Graphic> snapshot;
  private final List<Scene> made = new ArrayList<>();
  private @Nullable Scene current;
  private @Nullable SceneSwitch waiting;
  private @Nullable Running running;
  private boolean unloading;

  /** {@code snapshot} draws what {@link #draw} now would, and captures it. */
  Director(
      Engine engine,
      SceneRegistry registry,
      Devices devices,
      Content content,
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

  @Nullable Scene current() {
    return current;
  }

  /** The scene that is stepped and drawn: none while the loading screen stands in for it. */
  @Nullable Scene playing() {
    return running != null && running.phase == Phase.LOADING && !running.hidesLoader
        ? null
        : current;
  }

  /** Every scene that has been made and not unloaded. */
  List<Scene> scenes() {
    return List.copyOf(made);
  }

  boolean isSwitching() {
    return running != null || waiting != null;
  }

  /** Whether a switch will begin with the next frame. */
  boolean isAboutToSwitch() {
    return running == null && waiting != null;
  }

  /** Registers a scene of the game or of a plugin. A plugin's name gives way to the game's. */
  void add(String name, Supplier<? extends Scene> supplier, SceneOptions options) {
    claims.register(
        name, registry.has(name), () -> registry.add(name, supplier, options), () -> evict(name));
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
    SceneSwitch saved = waiting;
    return () -> {
      restoreRegistry.run();
      waiting = saved;
    };
  }

  SceneSwitch request(String name) {
    SceneSwitch change = new SceneSwitch(registry.entry(name).name);
    // A player who leaves with a scene that is unloaded has not died, whatever its handlers think.
    if (unloading) {
      return change;
    }
    // A player who stands in a door asks for the same switch in each step of its transition.
    if (running == null || running.phase == Phase.IN || !running.change.to().equals(name)) {
      waiting = change;
    }
    return change;
  }

  void unload(String name) {
    SceneRegistry.Entry entry = registry.entry(name);
    if ((current != null && current.name().equals(name))
        || (running != null && running.change.to().equals(name))
        || (waiting != null && waiting.to().equals(name))) {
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
      content.poll(current.runtime.loader);
    }
    if (running == null && waiting != null && !isBooting()) {
      begin(waiting);
    }
    Running now = running;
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
    Color own = current == null ? null : current.runtime.backgroundColor();
    return own == null ? fallback : own;
  }

  void draw(Renderer renderer, double fraction) {
    Scene scene = playing();
    if (scene != null) {
      renderer.drawFor(scene.runtime.stage);
      scene.runtime.draw(renderer, fraction);
      renderer.drawFor(null);
    }
    Rect area = devices.screen.visibleArea();
    if (isBooting()) {
      loadingScreen.draw(renderer.screen(), area, content.shared.progress());
    }
    Running now = running;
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

  private void begin(SceneSwitch change) {
    waiting = null;
    SceneRegistry.Entry entry = registry.entry(change.to());
    Scene old = current;
    Scene kept = change.fresh || entry.options.unload ? null : entry.kept;
    Scene next = kept == null ? entry.make(engine) : kept;
    change.previous = old;
    change.next = next;
    if (kept == null) {
      made.add(next);
      next.runtime.confineTo(devices.thread);
      next.runtime.input.attach(devices.input);
      engine.emit(new Scene.Created(next));
      next.onPreload(change);
    }
    Transition out = Transition.NONE;
    if (old != null) {
      out = choose(change.out, optionsOf(old).out, () -> old.transitionOut(change));
    }
    Transition in = choose(change.in, entry.options.in, () -> next.transitionIn(change));
    running = new Running(change, entry, next, out, in);
    devices.input.setBlocked(out.isBlockInput());
    engine.emit(new SceneSwitch.Started(change));
  }

  /** Plays the old scene out and loads the new one, and says whether both are done. */
  private boolean approach(Running now, double seconds) {
    boolean playedOut = now.out.advance(seconds);
    if (!playedOut && !now.hidesLoader) {
      return false;
    }
    boolean loaded = content.poll(now.next.runtime.loader);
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

  private void swap(Running now) {
    Scene old = current;
    devices.input.activate(null);
    if (old != null) {
      old.runtime.deactivate(now.change);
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
        && (optionsOf(old).unload || registry.entry(old.name()).kept != old)) {
      drop(old);
    }
    devices.input.setBlocked(now.in.transition().isBlockInput());
    devices.input.activate(now.next.runtime.input);
    now.next.runtime.activate(now.change);
    engine.emit(new SceneSwitch.Swapped(now.change));
  }

  private void end(Running now) {
    running = null;
    if (now.oldPicture != null) {
      devices.renderer.release(now.oldPicture);
    }
    devices.input.setBlocked(false);
    engine.emit(new SceneSwitch.Ended(now.change));
    // A scene that keeps its switch must not keep all the scenes before it alive.
    now.change.previous = null;
  }

  private void drop(Scene scene) {
    if (!made.remove(scene)) {
      return;
    }
    SceneRegistry.Entry entry = registry.entry(scene.name());
    if (entry.kept == scene) {
      entry.kept = null;
    }
    devices.renderer.releaseDrawnFor(scene.runtime.stage);
    boolean outer = unloading;
    unloading = true;
    try {
      scene.runtime.unload();
    } finally {
      unloading = outer;
    }
  }

  private SceneOptions optionsOf(Scene scene) {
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
