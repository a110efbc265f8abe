package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.graphics.DisplayException;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lwjgl.opengl.GL33C;

class OffscreenWindowTest {
  @RegisterExtension final GlFixture gl = new GlFixture(8, 4);

  private static void clear(Window window, Color color) {
    window.makeCurrent();
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, window.framebuffer());
    GL33C.glClearColor(color.red() / 255f, color.green() / 255f, color.blue() / 255f, 1);
    GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
    window.swap();
  }

  @Test
  void theContextIsACoreProfile() {
    assertThat(GL33C.glGetInteger(GL33C.GL_CONTEXT_PROFILE_MASK))
        .isEqualTo(GL33C.GL_CONTEXT_CORE_PROFILE_BIT);
  }

  @Test
  void resizingResizesThePicture() {
    gl.screen().setWindowSize(20, 10);
    clear(gl.window(), Color.RED);
    assertThat(gl.pixels()).isEqualTo(Image.filled(20, 10, Color.RED));
  }

  @Test
  void twoWindowsShareAThreadAndOutliveEachOther() {
    try (Window other = GlFixture.open(2, 2)) {
      clear(gl.window(), Color.RED);
      clear(other, Color.BLUE);
      assertThat(gl.pixels()).isEqualTo(Image.filled(8, 4, Color.RED));
      assertThat(GlFixture.pixels(other)).isEqualTo(Image.filled(2, 2, Color.BLUE));
    }
    clear(gl.window(), Color.GREEN);
    assertThat(gl.pixels()).isEqualTo(Image.filled(8, 4, Color.GREEN));
  }

  @Test
  void aSecondWindowCanLiveOnAnotherThread() {
    clear(gl.window(), Color.RED);
    Image elsewhere =
        CompletableFuture.supplyAsync(
                () -> {
                  try (Window other = GlFixture.open(2, 2)) {
                    clear(other, Color.BLUE);
                    return GlFixture.pixels(other);
                  }
                })
            .join();
    assertThat(elsewhere).isEqualTo(Image.filled(2, 2, Color.BLUE));
    assertThat(gl.pixels()).isEqualTo(Image.filled(8, 4, Color.RED));
  }

  @Test
  void anOpenGlErrorIsThrownWithTheCallThatMadeIt() {
    GL33C.glBindTexture(12345, 0);
    assertThatThrownBy(gl.window()::swap)
        .hasMessageContaining("GL_INVALID_ENUM")
        .hasStackTraceContaining("glBindTexture");
  }

  @Test
  void anObjectThatWasNeverDeletedIsReportedAtClose() {
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, GL33C.glGenTextures());
    assertThatThrownBy(gl.window()::close)
        .hasMessage("OpenGL objects were never deleted: textures 1.");
  }

  @Test
  void aSizeBeyondTheDriverIsRefused() {
    assertThatThrownBy(() -> Window.offscreen(1_000_000, 4))
        .isInstanceOf(DisplayException.class)
        .hasMessageStartingWith("Cannot draw a picture of 1000000x4");
  }
}
