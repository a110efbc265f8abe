package dev.inlay.internal;

import dev.inlay.EngineExtension;
import dev.inlay.LoadingScreen;
import dev.inlay.Output;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Color;
import dev.inlay.input.Key;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Limits;
import dev.inlay.time.Clock;
import dev.inlay.time.TestClock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a game has chosen through {@code EngineBuilder}, which describes each option. */
public final class EngineOptions {
  public final SceneRegistry scenes = new SceneRegistry();
  public final List<EngineExtension> extensions = new ArrayList<>();
  public String title = "Inlay";
  public int width = 800;
  public int height = 600;
  public int windowWidth;
  public int windowHeight;
  public DisplayMode displayMode = DisplayMode.FIT;
  public boolean wholeNumberScaling;
  public boolean resizable = true;
  public boolean fullScreen;
  public boolean vsync = true;
  public Output output = Output.WINDOW;
  public Sampling sampling = Sampling.PIXEL_ART;
  public Color background = Color.BLACK;
  public LoadingScreen loadingScreen = LoadingScreen.standard();
  public int stepsPerSecond = 60;
  public @Nullable Clock clock;
  public @Nullable Long seed;
  public @Nullable String firstScene;
  public List<Object> firstSceneData = List.of();
  public List<AssetRoot> roots = List.of(AssetRoot.classPath());
  public List<String> replaceable = List.of();
  public Path pluginsFolder;
  public Limits limits = Limits.DEFAULT;
  public boolean liveReload;
  public @Nullable Key debugKey = Key.F3;
  public boolean waitForLoads;

  /** The defaults. */
  public EngineOptions(Path pluginsFolder) {
    this.pluginsFolder = pluginsFolder;
  }

  /** The seed that was set, or else one for this run. */
  public long chooseSeed() {
    if (seed != null) {
      return seed;
    }
    return clock instanceof TestClock ? 0 : System.nanoTime();
  }
}
