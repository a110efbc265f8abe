package dev.inlay;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import dev.inlay.internal.EngineOptions;
import dev.inlay.internal.Teardown;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Limits;
import dev.inlay.time.Clock;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The options of an engine, each with a default. Get one from {@link Engine#builder}. */
public final class EngineBuilder {
  private final EngineOptions chosen;

  EngineBuilder(Path pluginsFolder) {
    chosen = new EngineOptions(pluginsFolder);
  }

  /** Registers a scene, which the supplier makes when it is first entered. */
  public EngineBuilder scene(String name, Supplier<? extends Scene> supplier) {
    return scene(name, supplier, SceneOptions.DEFAULT);
  }

  /** Registers a scene with transitions, or one that is unloaded on leaving. */
  public EngineBuilder scene(
      String name, Supplier<? extends Scene> supplier, SceneOptions options) {
    chosen.scenes.add(options.registration(name, supplier));
    return this;
  }

  /** The scene to start in. The default is the first one that the game registered. */
  public EngineBuilder firstScene(String name) {
    chosen.firstScene = name;
    return this;
  }

  /**
   * The values that the switch to the first scene carries, as {@link SceneSwitch#carry} gives them
   * to a later scene. By default there are none. A game that calls {@link Engine#goTo} before the
   * start makes that switch itself, and these values are not added to it.
   */
  public EngineBuilder firstSceneData(Object... values) {
    chosen.firstSceneData = List.of(values);
    return this;
  }

  /** The window's title. */
  public EngineBuilder title(String text) {
    chosen.title = text;
    return this;
  }

  /** The size that the game is laid out for, in its own pixels. The default is 800 by 600. */
  public EngineBuilder resolution(int pixelsWide, int pixelsHigh) {
    Arguments.size("resolution", pixelsWide, pixelsHigh);
    chosen.width = pixelsWide;
    chosen.height = pixelsHigh;
    return this;
  }

  /**
   * The window's first size. By default a window is the largest whole multiple of the resolution
   * within 1280 by 800, and any other output is the resolution itself.
   */
  public EngineBuilder windowSize(int pixelsWide, int pixelsHigh) {
    Arguments.size("window size", pixelsWide, pixelsHigh);
    chosen.windowWidth = pixelsWide;
    chosen.windowHeight = pixelsHigh;
    return this;
  }

  /** How the resolution is laid onto the window. The default is {@link DisplayMode#FIT}. */
  public EngineBuilder displayMode(DisplayMode mode) {
    chosen.displayMode = mode;
    return this;
  }

  /** True scales by whole numbers only, so that all pixels of pixel art come out the same size. */
  public EngineBuilder wholeNumberScaling(boolean wholeNumbers) {
    chosen.wholeNumberScaling = wholeNumbers;
    return this;
  }

  /** Whether the player can resize the window, as by default. */
  public EngineBuilder resizable(boolean canResize) {
    chosen.resizable = canResize;
    return this;
  }

  /** True starts the game covering a monitor. */
  public EngineBuilder fullScreen(boolean covering) {
    chosen.fullScreen = covering;
    return this;
  }

  /** Whether each frame waits for the monitor, as by default. */
  public EngineBuilder vsync(boolean waits) {
    chosen.vsync = waits;
    return this;
  }

  /** Where picture and sound go. The default is {@link Output#WINDOW}. */
  public EngineBuilder output(Output destination) {
    chosen.output = destination;
    return this;
  }

  /** How pictures are scaled unless they choose. The default is {@link Sampling#PIXEL_ART}. */
  public EngineBuilder sampling(Sampling method) {
    chosen.sampling = method;
    return this;
  }

  /** The colour behind scenes that set none. The default is black. */
  public EngineBuilder background(Color color) {
    chosen.background = color;
    return this;
  }

  /** What shows while a scene loads. The default is {@link LoadingScreen#standard}. */
  public EngineBuilder loadingScreen(LoadingScreen screen) {
    chosen.loadingScreen = screen;
    return this;
  }

  /** The rate of the simulation's fixed steps. The default is 60. */
  public EngineBuilder stepsPerSecond(int rate) {
    Arguments.inRange("number of steps a second", rate, 1, 10_000);
    chosen.stepsPerSecond = rate;
    return this;
  }

  /** One step a frame, of the frame's own length, instead of fixed steps. */
  public EngineBuilder variableStep() {
    chosen.stepsPerSecond = 0;
    return this;
  }

  /** What drives frames. By default that is the monitor, or without one, 60 frames a second. */
  public EngineBuilder clock(Clock driver) {
    chosen.clock = driver;
    return this;
  }

  /** The seed of every random source. By default each run has another; on a test clock it is 0. */
  public EngineBuilder seed(long value) {
    chosen.seed = value;
    return this;
  }

  /** Where assets are looked for, in order. The default is the class path. */
  public EngineBuilder assets(AssetRoot... places) {
    Arguments.atLeast("number of asset roots", places.length, 1);
    chosen.roots = List.of(places);
    return this;
  }

  /**
   * Lets mods replace the game's files with those in {@code META-INF/inlay/ID/overrides/} of their
   * jars. By default they may replace none.
   *
   * <pre>{@code
   * Engine.builder().allowAssetOverrides("sprites", "music/title.ogg");
   * }</pre>
   *
   * @param paths the files and folders that may be replaced, as the game's assets name them; with
   *     none, every file may be
   */
  public EngineBuilder allowAssetOverrides(String... paths) {
    chosen.replaceable =
        paths.length == 0
            ? List.of("")
            : Stream.of(paths)
                .map(path -> path.replace('\\', '/').replaceAll("^(\\.?/)+|/+$", ""))
                .toList();
    return this;
  }

  /** The folder of dropped-in plugins. The default is {@code plugins} beside the game's jar. */
  public EngineBuilder pluginsFolder(Path folder) {
    chosen.pluginsFolder = folder;
    return this;
  }

  /** How large and deep an asset may be. */
  public EngineBuilder limits(Limits bounds) {
    chosen.limits = bounds;
    return this;
  }

  /** The key that shows and hides the debug overlay. The default is F3. */
  public EngineBuilder debugKey(Key key) {
    chosen.debugKey = key;
    return this;
  }

  /** Leaves the debug overlay without a key, as for a game that is released. */
  public EngineBuilder noDebugKey() {
    chosen.debugKey = null;
    return this;
  }

  /** True updates the running game whenever a file that it has loaded is saved. */
  public EngineBuilder liveReload(boolean watching) {
    chosen.liveReload = watching;
    return this;
  }

  /**
   * True holds the frame until a load is done, with no loading screen. Then the speed of the disk
   * cannot change a run, which tests and replays need.
   */
  public EngineBuilder waitForLoads(boolean waits) {
    chosen.waitForLoads = waits;
    return this;
  }

  /** Adds an extension of the game's own, which is installed after those of the plugins. */
  public EngineBuilder extension(EngineExtension extension) {
    chosen.extensions.add(extension);
    return this;
  }

  /**
   * Opens the window and the plugins, for a game that has more to set up before it runs.
   *
   * @throws dev.inlay.graphics.DisplayException if the machine has no OpenGL 3.3
   */
  public Engine build() {
    return build(false);
  }

  /**
   * Builds the engine and runs it. This starts sooner than {@code build().run()}: unless there are
   * extensions, the first scene is made, and its files are read, while the window opens.
   */
  public void run() {
    build(true).run();
  }

  private Engine build(boolean runsAtOnce) {
    Teardown teardown = new Teardown();
    try {
      return new Engine(chosen, teardown, runsAtOnce);
    } catch (Throwable failure) {
      teardown.closeAfter(failure);
      throw failure;
    }
  }
}
