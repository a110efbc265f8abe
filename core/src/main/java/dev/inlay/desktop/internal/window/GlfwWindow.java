package dev.inlay.desktop.internal.window;

import dev.inlay.geom.Rect;
import dev.inlay.graphics.Screen;
import dev.inlay.image.Image;
import dev.inlay.input.InputInjector;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A window on the desktop. */
final class GlfwWindow implements Window {
  private static final int TITLE_BAR_ROOM = 40;

  private final GlfwContext context;
  private final long handle;
  private final int[] first = {0};
  private final int[] second = {0};

  // Callbacks write these, on the thread of whichever engine happens to poll.
  private volatile boolean sizeChanged;
  private volatile boolean focused;
  private volatile boolean minimized;

  private volatile @Nullable GlfwInput input;
  private int windowWidth = 1;
  private int windowHeight = 1;
  private int framebufferWidth = 1;
  private int framebufferHeight = 1;
  private double pixelRatio = 1;
  private boolean vsync;
  private int windowedX;
  private int windowedY;
  private int windowedWidth;
  private int windowedHeight;

  private GlfwWindow(GlfwContext context) {
    this.context = context;
    handle = context.handle;
  }

  static GlfwWindow open(WindowOptions options, boolean checked) {
    GlfwWindow window = new GlfwWindow(GlfwContext.create(options, checked));
    synchronized (GlfwLibrary.LOCK) {
      window.listen();
      window.measure();
      window.place(options.resizable());
      GLFW.glfwShowWindow(window.handle);
      window.setFullScreen(options.fullScreen());
      window.setVsync(options.vsync());
      window.measure();
    }
    return window;
  }

  private void listen() {
    GLFW.glfwSetWindowSizeCallback(handle, (window, width, height) -> sizeChanged = true);
    GLFW.glfwSetFramebufferSizeCallback(handle, (window, width, height) -> sizeChanged = true);
    GLFW.glfwSetWindowContentScaleCallback(handle, (window, x, y) -> sizeChanged = true);
    GLFW.glfwSetWindowIconifyCallback(handle, (window, iconified) -> minimized = iconified);
    GLFW.glfwSetWindowFocusCallback(handle, (window, hasFocus) -> onFocus(hasFocus));
  }

  private void onFocus(boolean hasFocus) {
    focused = hasFocus;
    if (input != null) {
      input.reportFocus(hasFocus);
    }
  }

  @Override
  public void connect(InputInjector target, Screen screen) {
    synchronized (GlfwLibrary.LOCK) {
      if (input != null) {
        throw new IllegalStateException("The window's input already goes somewhere.");
      }
      input = new GlfwInput(requireOpen(), target, screen);
    }
  }

  private void measure() {
    sizeChanged = false;
    GLFW.glfwGetWindowSize(handle, first, second);
    int width = first[0];
    int height = second[0];
    GLFW.glfwGetFramebufferSize(handle, first, second);
    // Windows gives a minimised window the size 0.
    if (width > 0 && height > 0 && first[0] > 0 && second[0] > 0) {
      windowWidth = width;
      windowHeight = height;
      framebufferWidth = first[0];
      framebufferHeight = second[0];
      float[] scale = {0};
      GLFW.glfwGetWindowContentScale(handle, scale, null);
      pixelRatio = scale[0] > 0 ? scale[0] : 1;
    }
  }

  /**
   * Centres the window, after shrinking one that the pixel ratio has made larger than the desktop.
   */
  private void place(boolean resizable) {
    Rect room = Monitor.primary().map(Monitor::workArea).orElse(null);
    if (room == null || room.height() <= TITLE_BAR_ROOM) {
      return;
    }
    double height = room.height() - TITLE_BAR_ROOM;
    double shrink = Math.min(room.width() / windowWidth, height / windowHeight);
    if (resizable && shrink < 1) {
      setSize(
          (int) Math.max(1, Math.round(windowWidth * shrink)),
          (int) Math.max(1, Math.round(windowHeight * shrink)));
    }
    if (!GlfwLibrary.isWayland()) {
      GLFW.glfwSetWindowPos(
          handle,
          (int) (room.x() + Math.max(0, room.width() - windowWidth) / 2),
          (int) (room.y() + TITLE_BAR_ROOM + Math.max(0, height - windowHeight) / 2));
    }
  }

  @Override
  public void poll() {
    synchronized (GlfwLibrary.LOCK) {
      requireOpen();
      GLFW.glfwPollEvents();
      if (sizeChanged) {
        measure();
      }
    }
    if (input != null) {
      input.deliver();
    }
  }

  @Override
  public boolean hasGl() {
    return true;
  }

  @Override
  public void makeCurrent() {
    context.makeCurrent();
  }

  @Override
  public void swap() {
    makeCurrent();
    context.check();
    GLFW.glfwSwapBuffers(handle);
  }

  @Override
  public boolean isCloseRequested() {
    return context.isClosed() || GLFW.glfwWindowShouldClose(handle);
  }

  @Override
  public void cancelCloseRequest() {
    GLFW.glfwSetWindowShouldClose(requireOpen(), false);
  }

  @Override
  public boolean isFocused() {
    return focused;
  }

  @Override
  public boolean isMinimized() {
    return minimized;
  }

  @Override
  public int framebufferWidth() {
    return framebufferWidth;
  }

  @Override
  public int framebufferHeight() {
    return framebufferHeight;
  }

  @Override
  public int windowWidth() {
    return windowWidth;
  }

  @Override
  public int windowHeight() {
    return windowHeight;
  }

  @Override
  public double pixelRatio() {
    return pixelRatio;
  }

  @Override
  public void setSize(int width, int height) {
    synchronized (GlfwLibrary.LOCK) {
      // In full screen GLFW would switch the monitor's video mode instead.
      if (!isFullScreen()) {
        GLFW.glfwSetWindowSize(requireOpen(), width, height);
        measure();
      }
      windowedWidth = width;
      windowedHeight = height;
    }
  }

  @Override
  public boolean isFullScreen() {
    synchronized (GlfwLibrary.LOCK) {
      return !context.isClosed() && GLFW.glfwGetWindowMonitor(handle) != 0;
    }
  }

  @Override
  public void setFullScreen(boolean fullScreen) {
    synchronized (GlfwLibrary.LOCK) {
      requireOpen();
      if (fullScreen == isFullScreen()) {
        return;
      }
      if (fullScreen) {
        coverMonitor();
      } else {
        GLFW.glfwSetWindowMonitor(
            handle, 0, windowedX, windowedY, windowedWidth, windowedHeight, GLFW.GLFW_DONT_CARE);
      }
      measure();
    }
    // Some drivers forget the swap interval when the window changes monitor.
    setVsync(vsync);
  }

  private void coverMonitor() {
    if (!GlfwLibrary.isWayland()) {
      GLFW.glfwGetWindowPos(handle, first, second);
      windowedX = first[0];
      windowedY = second[0];
    }
    windowedWidth = windowWidth;
    windowedHeight = windowHeight;
    Monitor.at(windowedX + windowWidth / 2, windowedY + windowHeight / 2)
        .ifPresent(
            monitor ->
                GLFW.glfwSetWindowMonitor(
                    handle,
                    monitor.handle(),
                    0,
                    0,
                    monitor.width(),
                    monitor.height(),
                    monitor.refreshRate() > 0 ? monitor.refreshRate() : GLFW.GLFW_DONT_CARE));
  }

  @Override
  public void setVsync(boolean newVsync) {
    vsync = newVsync;
    makeCurrent();
    GLFW.glfwSwapInterval(vsync ? 1 : 0);
  }

  @Override
  public void setTitle(String title) {
    synchronized (GlfwLibrary.LOCK) {
      GLFW.glfwSetWindowTitle(requireOpen(), title);
    }
  }

  @Override
  public void setCursorVisible(boolean visible) {
    synchronized (GlfwLibrary.LOCK) {
      GLFW.glfwSetInputMode(
          requireOpen(),
          GLFW.GLFW_CURSOR,
          visible ? GLFW.GLFW_CURSOR_NORMAL : GLFW.GLFW_CURSOR_HIDDEN);
    }
  }

  @Override
  public void setIcon(List<Image> sizes) {
    List<ByteBuffer> pixels = new ArrayList<>();
    try (GLFWImage.Buffer icons = GLFWImage.calloc(Math.max(1, sizes.size()))) {
      for (Image image : sizes) {
        ByteBuffer rgba = toRgba(image);
        icons.get(pixels.size()).set(image.width(), image.height(), rgba);
        pixels.add(rgba);
      }
      synchronized (GlfwLibrary.LOCK) {
        requireOpen();
        if (Platform.get() != Platform.MACOSX && !GlfwLibrary.isWayland()) {
          GLFW.glfwSetWindowIcon(handle, sizes.isEmpty() ? null : icons);
        }
      }
    } finally {
      pixels.forEach(MemoryUtil::memFree);
    }
  }

  private static ByteBuffer toRgba(Image image) {
    IntBuffer argb = image.pixels();
    ByteBuffer rgba = MemoryUtil.memAlloc(argb.remaining() * 4);
    while (argb.hasRemaining()) {
      int pixel = argb.get();
      rgba.put((byte) (pixel >> 16)).put((byte) (pixel >> 8)).put((byte) pixel);
      rgba.put((byte) (pixel >> 24));
    }
    return rgba.flip();
  }

  @Override
  public void close() {
    context.close();
  }

  // GLFW would crash the process on the handle of a closed window.
  private long requireOpen() {
    if (context.isClosed()) {
      throw new IllegalStateException("The window is closed.");
    }
    return handle;
  }
}
