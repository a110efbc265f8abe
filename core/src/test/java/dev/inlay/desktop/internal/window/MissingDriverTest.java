package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.Needs;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.Platform;

class MissingDriverTest {
  @Test
  void withNoOpenGlTheErrorSaysWhatToInstall() throws Exception {
    Needs.that(Platform.get() == Platform.LINUX, "Linux");
    ProcessBuilder command = GameProcess.command("offscreen");
    command.environment().put("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json");
    try (GameProcess game = new GameProcess(command)) {
      assertThat(game.await("caught"))
          .contains("OpenGL 3.3 is not available", "apt install libgl1");
      assertThat(game.transcript).hasSize(1);
    }
  }

  @Test
  void macOsTakesTheAsyncBuildOfGlfwUnlessMainRunsOnTheFirstThread() {
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.MACOSX, false)).isTrue();
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.MACOSX, true)).isFalse();
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.WINDOWS, false)).isFalse();
    assertThat(getClass().getResource("/macos/arm64/org/lwjgl/glfw/libglfw_async.dylib"))
        .isNotNull();
    assertThat(getClass().getResource("/macos/x64/org/lwjgl/glfw/libglfw_async.dylib")).isNotNull();
  }
}
