package dev.inlay.graphics.internal.screen;

import dev.inlay.check.Arguments;
import dev.inlay.event.Emitter;
import dev.inlay.event.internal.GameThread;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Image;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The screen of one surface. It follows the surface's size at each {@link #refresh}. */
public final class WindowScreen implements Screen {
  private final Emitter events = new Emitter();
  private final Surface surface;
  private final GameThread thread;
  private Vec askedResolution;
  private DisplayMode mode;
  private boolean wholeNumbers;
  private ScreenLayout layout;
  private Vec windowSize = Vec.ZERO;
  private Vec framebufferSize = Vec.ZERO;
  private double pixelRatio;
  private String title = "";
  private List<Image> icon = List.of();
  private boolean vsync = true;
  private boolean cursorVisible = true;

  /** A screen with this resolution, which belongs to the calling thread. */
  public WindowScreen(Surface surface, int width, int height, DisplayMode mode) {
    this(surface, width, height, mode, new GameThread());
  }

  /** A screen with this resolution, which only the game thread may change. */
  public WindowScreen(Surface surface, int width, int height, DisplayMode mode, GameThread thread) {
    this.thread = thread;
    this.surface = surface;
    this.mode = Objects.requireNonNull(mode, "mode");
    askedResolution = requireSize("resolution", width, height);
    layout = ScreenLayout.of(askedResolution, mode, false, surface);
    refresh();
  }

  /** Catches up with the surface, and emits {@link Resized} if that changed. Makes no garbage. */
  public void refresh() {
    if (surface.framebufferWidth() != framebufferSize.x()
        || surface.framebufferHeight() != framebufferSize.y()
        || surface.windowWidth() != windowSize.x()
        || surface.windowHeight() != windowSize.y()
        || surface.pixelRatio() != pixelRatio) {
      layOut();
    }
  }

  /** Returns a step that puts every setting of the screen and its window back as it is now. */
  public Runnable checkpoint() {
    List<Runnable> steps =
        List.of(
            restorer(this::isFullScreen, this::setFullScreen),
            restorer(this::windowSize, size -> setWindowSize((int) size.x(), (int) size.y())),
            restorer(() -> askedResolution, size -> setResolution((int) size.x(), (int) size.y())),
            restorer(this::displayMode, this::setDisplayMode),
            restorer(this::isWholeNumberScaling, this::setWholeNumberScaling),
            restorer(this::isVsync, this::setVsync),
            restorer(this::title, this::setTitle),
            restorer(() -> icon, this::setIcon),
            restorer(this::isCursorVisible, this::setCursorVisible));
    return () -> steps.forEach(Runnable::run);
  }

  private static <T> Runnable restorer(Supplier<T> getter, Consumer<T> setter) {
    T saved = getter.get();
    return () -> {
      if (!getter.get().equals(saved)) {
        setter.accept(saved);
      }
    };
  }

  /** The point to look at, so that the resolution shows with any cropping shared by both sides. */
  public Vec uncroppedCenter() {
    return layout.uncroppedCenter();
  }

  @Override
  public Emitter events() {
    return events;
  }

  @Override
  public Vec resolution() {
    return layout.resolution();
  }

  @Override
  public void setResolution(int width, int height) {
    requireGameThread();
    Vec size = requireSize("resolution", width, height);
    if (!size.equals(askedResolution)) {
      askedResolution = size;
      layOut();
    }
  }

  @Override
  public Rect safeArea() {
    return layout.safeArea();
  }

  @Override
  public Rect visibleArea() {
    return layout.visibleArea();
  }

  @Override
  public Rect viewport() {
    return layout.viewport();
  }

  @Override
  public double scale() {
    return layout.scale();
  }

  @Override
  public double pixelRatio() {
    return pixelRatio;
  }

  @Override
  public DisplayMode displayMode() {
    return mode;
  }

  @Override
  public void setDisplayMode(DisplayMode newMode) {
    requireGameThread();
    if (Objects.requireNonNull(newMode, "mode") != mode) {
      mode = newMode;
      layOut();
    }
  }

  @Override
  public boolean isWholeNumberScaling() {
    return wholeNumbers;
  }

  @Override
  public void setWholeNumberScaling(boolean newWholeNumbers) {
    requireGameThread();
    if (newWholeNumbers != wholeNumbers) {
      wholeNumbers = newWholeNumbers;
      layOut();
    }
  }

  @Override
  public Vec windowSize() {
    return windowSize;
  }

  @Override
  public void setWindowSize(int width, int height) {
    requireGameThread();
    requireSize("window size", width, height);
    surface.setSize(width, height);
    refresh();
  }

  @Override
  public Vec framebufferSize() {
    return framebufferSize;
  }

  @Override
  public boolean isFullScreen() {
    requireGameThread();
    return surface.isFullScreen();
  }

  @Override
  public void setFullScreen(boolean fullScreen) {
    requireGameThread();
    surface.setFullScreen(fullScreen);
    refresh();
  }

  @Override
  public boolean isVsync() {
    return vsync;
  }

  @Override
  public void setVsync(boolean vsync) {
    requireGameThread();
    surface.setVsync(vsync);
    this.vsync = vsync;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void setTitle(String title) {
    requireGameThread();
    surface.setTitle(Objects.requireNonNull(title, "title"));
    this.title = title;
  }

  @Override
  public void setIcon(List<Image> sizes) {
    requireGameThread();
    icon = List.copyOf(sizes);
    surface.setIcon(icon);
  }

  @Override
  public boolean isCursorVisible() {
    return cursorVisible;
  }

  @Override
  public void setCursorVisible(boolean visible) {
    requireGameThread();
    surface.setCursorVisible(visible);
    cursorVisible = visible;
  }

  @Override
  public Vec windowToScreen(Vec windowPoint) {
    return framebufferToScreen(map(windowPoint, whole(windowSize), whole(framebufferSize)));
  }

  @Override
  public Vec screenToWindow(Vec screenPoint) {
    return map(screenToFramebuffer(screenPoint), whole(framebufferSize), whole(windowSize));
  }

  @Override
  public Vec framebufferToScreen(Vec framebufferPoint) {
    return map(framebufferPoint, viewport(), visibleArea());
  }

  @Override
  public Vec screenToFramebuffer(Vec screenPoint) {
    return map(screenPoint, visibleArea(), viewport());
  }

  private void requireGameThread() {
    thread.require("use the window");
  }

  private void layOut() {
    framebufferSize = Vec.of(surface.framebufferWidth(), surface.framebufferHeight());
    windowSize = Vec.of(surface.windowWidth(), surface.windowHeight());
    pixelRatio = surface.pixelRatio();
    layout = ScreenLayout.of(askedResolution, mode, wholeNumbers, surface);
    emit(new Resized(this));
  }

  private static Rect whole(Vec size) {
    return new Rect(0, 0, size.x(), size.y());
  }

  private static Vec map(Vec point, Rect from, Rect to) {
    return Vec.of(
        to.x() + (point.x() - from.x()) * to.width() / from.width(),
        to.y() + (point.y() - from.y()) * to.height() / from.height());
  }

  private static Vec requireSize(String what, int width, int height) {
    Arguments.size(what, width, height);
    return Vec.of(width, height);
  }
}
