package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.audio.internal.AudioDevice;
import dev.inlay.audio.internal.Mixer;
import dev.inlay.desktop.internal.NativeMemory;
import dev.inlay.desktop.internal.audio.OpenAlDevice;
import dev.inlay.desktop.internal.gl.GlDevice;
import dev.inlay.desktop.internal.window.NativePreload;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.desktop.internal.window.WindowOptions;
import dev.inlay.event.internal.GameThread;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.device.NullDevice;
import dev.inlay.graphics.internal.screen.WindowScreen;
import dev.inlay.image.Image;
import dev.inlay.input.internal.InputHub;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** An engine's window, renderer, input and sound. */
public final class Devices {
  private static final int ROOMY_WIDTH = 1280;
  private static final int ROOMY_HEIGHT = 800;

  public final GameThread thread = new GameThread();
  final Window window;
  public final WindowScreen screen;
  public final Renderer renderer;
  public final InputHub input = new InputHub();
  public final Mixer mixer;
  final boolean visible;
  private final Sampling sampling;

  public Devices(EngineOptions options, Teardown teardown) {
    visible = isVisible(options);
    sampling = options.sampling;
    window = openWindow(options, visible);
    teardown.add(window::close);
    screen = new WindowScreen(window, options.width, options.height, options.displayMode, thread);
    screen.setWholeNumberScaling(options.wholeNumberScaling);
    screen.setTitle(options.title);
    screen.setVsync(options.vsync);
    window.connect(input, screen);
    renderer =
        new Renderer(
            window.hasGl() ? new GlDevice(window::framebuffer) : new NullDevice(), sampling);
    teardown.add(renderer::close);
    teardown.add(window::makeCurrent);
    mixer =
        new Mixer(
            options.output == Output.WINDOW ? OpenAlDevice::openOrSilent : AudioDevice::silent,
            thread);
    teardown.add(mixer::close);
  }

  /** Begins what can be done for the devices on another thread, and returns how to wait for it. */
  public static Runnable prepare(EngineOptions options) {
    NativeMemory.chooseBackend();
    return isVisible(options) ? NativePreload.start(new ClassPreload())::await : () -> {};
  }

  /** Has a picture taken with a renderer that has real pixels, made for the purpose if need be. */
  Image withRealPixels(Function<Renderer, Image> picture, Runnable releaseMeshes) {
    if (window.hasGl()) {
      window.makeCurrent();
      return picture.apply(renderer);
    }
    releaseMeshes.run();
    try (Window canvas = Window.offscreen(window.framebufferWidth(), window.framebufferHeight());
        Renderer real = renderer.twin(new GlDevice(canvas::framebuffer), sampling);
        Teardown afterwards = new Teardown()) {
      afterwards.add(releaseMeshes);
      return picture.apply(real);
    }
  }

  private static boolean isVisible(EngineOptions options) {
    return options.output == Output.WINDOW && Window.hasDesktop();
  }

  private static Window openWindow(EngineOptions options, boolean visible) {
    int width = options.windowWidth;
    int height = options.windowHeight;
    if (width == 0) {
      int room = Math.min(ROOMY_WIDTH / options.width, ROOMY_HEIGHT / options.height);
      int scale = options.output == Output.WINDOW ? Math.max(1, room) : 1;
      width = options.width * scale;
      height = options.height * scale;
    }
    if (visible) {
      return Window.open(
          new WindowOptions(
              options.title, width, height, options.resizable, options.fullScreen, options.vsync));
    }
    if (options.output == Output.WINDOW) {
      LoggerFactory.getLogger(Engine.class)
          .warn("There is no display, so the game runs offscreen.");
    }
    return options.output == Output.NONE
        ? Window.none(width, height)
        : Window.offscreen(width, height);
  }
}
