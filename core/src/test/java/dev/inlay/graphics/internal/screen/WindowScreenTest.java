package dev.inlay.graphics.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Screen;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WindowScreenTest {
  /** A window as on macOS, whose framebuffer is larger than its size by the pixel ratio. */
  private static final class Desktop implements Surface {
    int width;
    int height;
    int ratio = 1;

    Desktop(int width, int height) {
      setSize(width, height);
    }

    @Override
    public int framebufferWidth() {
      return width * ratio;
    }

    @Override
    public int framebufferHeight() {
      return height * ratio;
    }

    @Override
    public int windowWidth() {
      return width;
    }

    @Override
    public int windowHeight() {
      return height;
    }

    @Override
    public double pixelRatio() {
      return ratio;
    }

    @Override
    public void setSize(int newWidth, int newHeight) {
      width = newWidth;
      height = newHeight;
    }

    @Override
    public boolean isFullScreen() {
      return false;
    }

    @Override
    public void setFullScreen(boolean fullScreen) {}
  }

  private static WindowScreen screen(DisplayMode mode, int width, int height) {
    return new WindowScreen(new Desktop(width, height), 320, 180, mode);
  }

  @Test
  void fixedKeepsItsSizeInTheMiddle() {
    Screen screen = screen(DisplayMode.FIXED, 800, 600);
    assertThat(screen.viewport()).isEqualTo(new Rect(240, 210, 320, 180));
    assertThat(screen.visibleArea()).isEqualTo(new Rect(0, 0, 320, 180));
  }

  @Test
  void fitPutsBarsOnTwoSides() {
    Screen screen = screen(DisplayMode.FIT, 800, 600);
    assertThat(screen.scale()).isEqualTo(2.5);
    assertThat(screen.viewport()).isEqualTo(new Rect(0, 75, 800, 450));
    assertThat(screen.windowToScreen(Vec.of(400, 75))).isEqualTo(Vec.of(160, 0));
    assertThat(screen(DisplayMode.FIT, 1000, 360).viewport()).isEqualTo(new Rect(180, 0, 640, 360));
  }

  @Test
  void fillTakesItsResolutionFromTheWindow() {
    Screen screen = screen(DisplayMode.FILL, 800, 600);
    assertThat(screen.resolution()).isEqualTo(Vec.of(800, 600));
    screen.setWindowSize(500, 400);
    assertThat(screen.safeArea()).isEqualTo(new Rect(0, 0, 500, 400));
    assertThat(screen.viewport()).isEqualTo(new Rect(0, 0, 500, 400));
  }

  @Test
  void fitAndFillShowsMoreAroundTheSafeArea() {
    Screen screen = screen(DisplayMode.FIT_AND_FILL, 800, 600);
    assertThat(screen.safeArea()).isEqualTo(new Rect(0, 0, 320, 180));
    assertThat(screen.visibleArea()).isEqualTo(new Rect(0, -30, 320, 240));
    assertThat(screen.viewport()).isEqualTo(new Rect(0, 0, 800, 600));
  }

  @Test
  void fitAndZoomCropsAndKeepsTheOriginInView() {
    Screen screen = screen(DisplayMode.FIT_AND_ZOOM, 720, 720);
    assertThat(screen.scale()).isEqualTo(4);
    assertThat(screen.resolution()).isEqualTo(Vec.of(320, 180));
    assertThat(screen.safeArea()).isEqualTo(new Rect(0, 0, 180, 180));
    assertThat(screen.screenToWindow(Vec.ZERO)).isEqualTo(Vec.ZERO);
  }

  @Test
  void wholeNumberScalingRoundsDownToFitAndUpToCover() {
    Screen screen = screen(DisplayMode.FIT, 801, 600);
    screen.setWholeNumberScaling(true);
    assertThat(screen.viewport()).isEqualTo(new Rect(80, 120, 640, 360));
    screen.setDisplayMode(DisplayMode.FIT_AND_FILL);
    assertThat(screen.visibleArea()).isEqualTo(new Rect(-40, -60, 400.5, 300));
    screen.setDisplayMode(DisplayMode.FIT_AND_ZOOM);
    assertThat(screen.scale()).isEqualTo(4);
  }

  @Test
  void wholeNumberScalingStillShrinksIntoATinyWindow() {
    Screen screen = screen(DisplayMode.FIT, 160, 90);
    screen.setWholeNumberScaling(true);
    assertThat(screen.scale()).isEqualTo(0.5);
    assertThat(screen.visibleArea()).isEqualTo(new Rect(0, 0, 320, 180));
  }

  @Test
  void movingToAHiDpiMonitorKeepsTheLayoutAndDoublesThePixels() {
    Desktop desktop = new Desktop(800, 600);
    WindowScreen screen = new WindowScreen(desktop, 320, 180, DisplayMode.FILL);
    desktop.ratio = 2;
    screen.refresh();
    assertThat(screen.resolution()).isEqualTo(Vec.of(800, 600));
    assertThat(screen.windowToScreen(Vec.of(30, 40))).isEqualTo(Vec.of(30, 40));
    assertThat(screen.screenToFramebuffer(Vec.of(30, 40))).isEqualTo(Vec.of(60, 80));
  }

  @Test
  void resizedIsEmittedOnlyForAChange() {
    WindowScreen screen = screen(DisplayMode.FIT, 640, 360);
    List<Double> scales = new ArrayList<>();
    screen.on(Screen.Resized.class, resized -> scales.add(resized.screen().scale()));
    screen.refresh();
    screen.setDisplayMode(DisplayMode.FIT);
    screen.setWindowSize(960, 540);
    screen.setResolution(160, 90);
    assertThat(scales).containsExactly(3.0, 6.0);
  }

  @Test
  void anEmptyResolutionIsRefused() {
    assertThatThrownBy(() -> screen(DisplayMode.FIT, 9, 9).setResolution(0, 5))
        .hasMessage("The resolution must be at least 1x1, but is 0x5.");
  }

  @Property(tries = 300, seed = "3")
  void theViewportLiesInTheWindowAndPointsConvertBothWays(
      @ForAll DisplayMode mode,
      @ForAll boolean whole,
      @ForAll @IntRange(min = 1, max = 4000) int width,
      @ForAll @IntRange(min = 1, max = 4000) int height) {
    Screen screen = screen(mode, width, height);
    screen.setWholeNumberScaling(whole);
    Rect window = new Rect(0, 0, width, height);
    assertThat(screen.viewport().union(window)).isEqualTo(window);
    Vec point = Vec.of(17, 23);
    assertThat(screen.windowToScreen(screen.screenToWindow(point)).distanceTo(point))
        .isLessThan(1e-9);
  }
}
