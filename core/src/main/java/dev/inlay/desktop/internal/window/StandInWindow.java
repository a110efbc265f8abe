package dev.inlay.desktop.internal.window;

/** A window that is only a size, for games that run without drawing. */
class StandInWindow implements Window {
  private int width;
  private int height;
  private boolean fullScreen;

  StandInWindow(int width, int height) {
    this.width = width;
    this.height = height;
  }

  @Override
  public final int framebufferWidth() {
    return width;
  }

  @Override
  public final int framebufferHeight() {
    return height;
  }

  @Override
  public void setSize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
  }

  @Override
  public final boolean isFullScreen() {
    return fullScreen;
  }

  @Override
  public final void setFullScreen(boolean fullScreen) {
    this.fullScreen = fullScreen;
  }

  @Override
  public boolean hasGl() {
    return false;
  }

  @Override
  public void makeCurrent() {}

  @Override
  public void swap() {}

  @Override
  public void close() {}
}
