package dev.inlay.graphics.internal.screen;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayMode;

/** Where a resolution ends up in a framebuffer. The components are those of a screen. */
record ScreenLayout(
    Vec resolution,
    Rect safeArea,
    Rect visibleArea,
    Rect viewport,
    double scale,
    Vec uncroppedCenter) {
  /** The layout along one axis: what shows, in screen pixels, and where, in framebuffer pixels. */
  private record Span(double safe, double from, double length, int offset, int pixels) {
    static Span of(double resolution, int framebuffer, double scale, boolean showsMore) {
      int wanted = (int) Math.max(1, Math.round(resolution * scale));
      if (wanted > framebuffer) {
        return new Span(framebuffer / scale, 0, framebuffer / scale, 0, framebuffer);
      }
      // A whole number, so that the game's pixels start on the monitor's.
      int margin = (framebuffer - wanted) / 2;
      return showsMore && wanted < framebuffer
          ? new Span(resolution, -margin / scale, framebuffer / scale, 0, framebuffer)
          : new Span(resolution, 0, resolution, margin, wanted);
    }

    double center(double resolution, double scale) {
      long croppedPixels = Math.round((resolution - safe) * scale) / 2;
      return from + length / 2 + croppedPixels / scale;
    }
  }

  static ScreenLayout of(Vec asked, DisplayMode mode, boolean wholeNumbers, Surface surface) {
    int width = surface.framebufferWidth();
    int height = surface.framebufferHeight();
    double fitting = Math.min(width / asked.x(), height / asked.y());
    double covering = Math.max(width / asked.x(), height / asked.y());
    double scale =
        switch (mode) {
          case FIXED, FILL -> wholeNumbers ? roundDown(surface.pixelRatio()) : surface.pixelRatio();
          case FIT, FIT_AND_FILL -> wholeNumbers ? roundDown(fitting) : fitting;
          case FIT_AND_ZOOM -> wholeNumbers && covering > 1 ? Math.ceil(covering) : covering;
        };
    Vec resolution = mode == DisplayMode.FILL ? Vec.of(width / scale, height / scale) : asked;
    Span across = Span.of(resolution.x(), width, scale, mode == DisplayMode.FIT_AND_FILL);
    Span down = Span.of(resolution.y(), height, scale, mode == DisplayMode.FIT_AND_FILL);
    return new ScreenLayout(
        resolution,
        new Rect(0, 0, across.safe, down.safe),
        new Rect(across.from, down.from, across.length, down.length),
        new Rect(across.offset, down.offset, across.pixels, down.pixels),
        scale,
        Vec.of(across.center(resolution.x(), scale), down.center(resolution.y(), scale)));
  }

  private static double roundDown(double scale) {
    return scale < 1 ? scale : Math.floor(scale);
  }
}
