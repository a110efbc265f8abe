package dev.inlay;

import dev.inlay.audio.Audio;
import dev.inlay.check.Arguments;
import dev.inlay.event.Emitter;
import dev.inlay.event.EventSource;
import dev.inlay.event.Subscription;
import dev.inlay.graphics.Effects;
import dev.inlay.graphics.PostProcessors;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.host.Plugins;
import dev.inlay.host.internal.PluginFolder;
import dev.inlay.image.Image;
import dev.inlay.input.Input;
import dev.inlay.internal.Devices;
import dev.inlay.internal.EarlyLoading;
import dev.inlay.internal.EngineContent;
import dev.inlay.internal.EngineLifecycle;
import dev.inlay.internal.EngineOptions;
import dev.inlay.internal.FrameLoop;
import dev.inlay.internal.SceneRegistry;
import dev.inlay.internal.SceneRuntime;
import dev.inlay.internal.SharedEffects;
import dev.inlay.internal.SwitchRequest;
import dev.inlay.internal.Teardown;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.resource.Loader;
import dev.inlay.resource.internal.AssetStore;
import dev.inlay.time.Clock;
import dev.inlay.time.FramePhase;
import dev.inlay.time.SeededRandom;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A running game: its window, scenes, time and plugins. It belongs to the thread that built it, on
 * which every callback runs. Another thread may call only {@link #stop}: whatever would reach a
 * device or add to a scene throws {@link IllegalStateException} there.
 *
 * <p>An exception in a callback closes the engine and then reaches whoever ran the frame. One from
 * a plugin's callback carries the plugin's name as a suppressed exception. The engine emits {@link
 * dev.inlay.graphics.PreDraw} and {@link dev.inlay.graphics.PostDraw} in screen coordinates.
 */
public final class Engine implements EventSource, AutoCloseable {
  /** The first scene has activated. */
  public record Started(Engine engine) {}

  /** The engine is closing, for whatever reason. Its scenes and devices are still there. */
  public record Stopped(Engine engine) {}

  /** A frame begins, which counts as {@code dt} seconds of unscaled time. */
  public record PreFrame(double dt) {}

  /** A frame has been shown. */
  public record PostFrame(double dt) {}

  /** The scene is about to take a step. */
  public record PreUpdate(double dt) {}

  /** The scene has taken a step. */
  public record PostUpdate(double dt) {}

  private final Emitter events = new Emitter();
  private final SeededRandom random;
  private final Devices devices;
  private final EngineContent content;
  private final FrameLoop frames;
  private final EngineLifecycle lifecycle;
  private @Nullable Effects effects;

  /** {@code runsAtOnce} promises that the game does nothing with the engine before it runs. */
  Engine(EngineOptions options, Teardown teardown, boolean runsAtOnce) {
    final Runnable awaitNatives = Devices.prepare(options);
    random = new SeededRandom(options.chooseSeed());
    // The devices open last, but must also close last, since content frees what it has on them.
    Teardown ofDevices = new Teardown();
    teardown.add(ofDevices::close);
    content = new EngineContent(options, teardown, new Reloads());
    SceneRegistry scenes = options.scenes.copy();
    EarlyLoading earlyLoading = new EarlyLoading();
    if (runsAtOnce) {
      earlyLoading.makeFirstScene(options, scenes, content);
    }
    awaitNatives.run();
    earlyLoading.readFiles(content);
    devices = new Devices(options, ofDevices);
    content.shared.confineTo(devices.thread);
    LoadingScreen loading =
        options.loadingScreen instanceof StandardLoadingScreen standard
            ? standard.loadedBy(content.shared)
            : options.loadingScreen;
    frames = new FrameLoop(this, options, scenes, devices, content, loading);
    lifecycle = new EngineLifecycle(this, options, devices, content, frames, teardown);
    earlyLoading.handOver(this);
  }

  /** The options of a new engine. */
  public static EngineBuilder builder() {
    return new EngineBuilder(PluginFolder.besideCallerOf(Engine.class));
  }

  /** Runs the game until it is stopped or its window is closed, then closes the engine. */
  public void run() {
    lifecycle.run();
  }

  /**
   * Installs the extensions, enters the first scene and returns, for a caller that drives the clock
   * and closes the engine itself. {@link #run} does this too.
   */
  public void start() {
    lifecycle.start();
  }

  /** Ends the game after the current frame. No step or scheduled callback runs from now on. */
  public void stop() {
    lifecycle.stop();
  }

  /** Whether the engine has started and not stopped. */
  public boolean isRunning() {
    return lifecycle.isRunning();
  }

  /**
   * Stops the game, unloads its scenes and frees all that it made. This is safe more than once.
   *
   * @throws IllegalStateException on any thread but the game's, such as a shutdown hook, which
   *     should call {@link #stop}
   */
  @Override
  public void close() {
    lifecycle.close();
  }

  /**
   * Switches to a scene, beginning with the next frame.
   *
   * <p>A request made during a switch waits for its end, and only the latest one waits. One for the
   * scene that the game is already on its way to is dropped, and so is one made as a scene unloads.
   *
   * @return the switch, which can be given data and transitions
   * @throws IllegalArgumentException with the registered names, if this is none of them
   */
  public SceneSwitch goTo(String name) {
    devices.thread.require("switch scenes");
    SwitchRequest request = new SwitchRequest(name, SceneSwitch::new);
    frames.director.request(request);
    return request.change;
  }

  /**
   * Switches to a new scene of the current one's name, and carries the data with which the current
   * visit began. {@link Scene#restart} does the same without that data.
   *
   * <pre>{@code
   * engine().restartScene().carry(new Lives(2)); // The same level and difficulty, one life fewer.
   * }</pre>
   *
   * @return the switch; a value that it is given takes the place of an earlier one of that class
   * @throws IllegalStateException until the first scene has loaded
   */
  public SceneSwitch restartScene() {
    Scene current = scene();
    SceneSwitch change = current.restart();
    SceneRuntime.of(current).entryData.forEach(change::carry);
    return change;
  }

  /** Whether a switch is waiting, loading or playing a transition. */
  public boolean isSwitching() {
    return frames.director.isSwitching();
  }

  /**
   * The current scene.
   *
   * @throws IllegalStateException until the first one has loaded
   */
  public Scene scene() {
    Scene current = frames.director.current();
    if (current == null) {
      throw new IllegalStateException("No scene is active yet. Wait for Engine.Started.");
    }
    return current;
  }

  /** The names of the scenes, in the order registered. */
  public List<String> sceneNames() {
    return frames.director.registry.names();
  }

  /**
   * Registers a scene, which the supplier makes when it is first entered. If the game and a plugin
   * register one name, the game's scene is used and the plugin is warned.
   */
  public void addScene(String name, Supplier<? extends Scene> supplier) {
    addScene(name, supplier, SceneOptions.DEFAULT);
  }

  /** Registers a scene with transitions, or one that is unloaded on leaving. */
  public void addScene(String name, Supplier<? extends Scene> supplier, SceneOptions options) {
    devices.thread.require("add a scene");
    frames.director.add(options.registration(name, supplier));
  }

  /**
   * Drops a scene and frees the assets that only it uses. The next visit makes a new one.
   *
   * @throws IllegalStateException if it is the current scene, or the game is on its way there
   */
  public void unloadScene(String name) {
    devices.thread.require("unload a scene");
    frames.director.unload(name);
  }

  /** Unloads a scene, as {@link #unloadScene} does, and forgets its name. */
  public void removeScene(String name) {
    unloadScene(name);
    frames.director.registry.remove(name);
  }

  /** Runs a callback once, at the first such phase after a delay in unscaled time. */
  public Subscription after(Duration delay, FramePhase phase, Runnable callback) {
    devices.thread.require("schedule a callback");
    return frames.schedule.after(delay, phase, callback);
  }

  /** How fast simulation time runs, at first 1. */
  public double timeScale() {
    return frames.timeScale;
  }

  /** Slows or speeds the simulation, by a factor from 0 to 1000. Steps keep their length. */
  public void setTimeScale(double factor) {
    Arguments.inRange("time scale", factor, 0, 1000);
    frames.timeScale = factor;
  }

  /** Whether the whole game is paused. */
  public boolean isPaused() {
    return frames.paused;
  }

  /** Holds all steps and scheduled callbacks. Drawing, scene switches and input events go on. */
  public void setPaused(boolean paused) {
    frames.paused = paused;
    devices.input.setPaused(paused);
  }

  /** What drives the frames. */
  public Clock clock() {
    return lifecycle.clock();
  }

  /** Has another clock drive the frames, from the next one on. */
  public void setClock(Clock clock) {
    lifecycle.setClock(clock);
  }

  /** The window, and how the picture lies in it. */
  public Screen screen() {
    return devices.screen;
  }

  /** The input that listens in every scene. Actions bound here are known to each scene's input. */
  public Input input() {
    return devices.input.input();
  }

  /** The sound, which is silent unless the output is {@link Output#WINDOW}. */
  public Audio audio() {
    return devices.mixer;
  }

  /** The sprite effects that can be set by name. */
  public Effects effects() {
    if (effects == null) {
      effects = new SharedEffects(devices.renderer.effects(), content.plugins);
    }
    return effects;
  }

  /** The materials that each finished frame goes through. */
  public PostProcessors postProcessors() {
    return devices.renderer.postProcessors();
  }

  /** Assets that belong to no scene. Those named before the start load ahead of the first scene. */
  public Loader loader() {
    return content.shared;
  }

  /** The plugins that were found, and what they provide. */
  public Plugins plugins() {
    return content.plugins;
  }

  /**
   * Noise from a plugin, such as {@code "perlin"}.
   *
   * @throws IllegalArgumentException with the available kinds, if no plugin makes this one
   */
  public Noise noise(String name, NoiseSettings settings) {
    return content.noise(name, settings);
  }

  /** The random source of what belongs to no scene. Its seed is the engine's. */
  public SeededRandom random() {
    return random;
  }

  /**
   * Draws the game as it stands after the latest step, and returns the window's pixels.
   *
   * @throws IllegalStateException inside a drawing hook, or once the engine has closed
   */
  public Image screenshot() {
    devices.thread.require("take a screenshot");
    lifecycle.requireOpen();
    return frames.screenshot();
  }

  /** Whether the debug overlay shows. */
  public boolean isDebugOverlayShown() {
    return frames.overlay.shown;
  }

  /**
   * Shows or hides the frame rate and time, the counts of draw calls and entities, and the outlines
   * of bounds and colliders, as {@linkplain EngineBuilder#debugKey a key} does.
   */
  public void setDebugOverlayShown(boolean shown) {
    frames.overlay.shown = shown;
  }

  /** What the latest frame took. */
  public FrameStats stats() {
    Renderer.Stats drawn = devices.renderer.stats();
    return new FrameStats(frames.count, drawn);
  }

  @Override
  public Emitter events() {
    return events;
  }

  /** Passes on the changes in an asset's life to all that may hold it. */
  private final class Reloads implements AssetStore.Listener {
    @Override
    public void loaded(Object value) {
      devices.mixer.prepare(value);
    }

    @Override
    public void reloaded(Object before, Object after) {
      frames.director.scenes().forEach(scene -> SceneRuntime.of(scene).reload(before, after));
      devices.renderer.reload(before, after);
      devices.mixer.reload(before, after);
    }

    @Override
    public void released(Object value) {
      devices.renderer.release(value);
      devices.mixer.release(value);
      if (value instanceof FontStack font) {
        font.release();
      }
    }
  }
}
