package dev.inlay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellPathTest {
  @TempDir Path temp;

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest(name = "name {index}")
  @ValueSource(
      strings = {
        "tom's",
        "my game",
        "\"q\"",
        "$HOME",
        "`pwd`",
        "a;b",
        "a&b",
        "*",
        "~",
        "-",
        "-P",
        "#1",
        "a\\b",
        "(a)",
        "a!b",
        "tab\tit's 5%",
        "line\n"
      })
  void aShellEntersExactlyThatFolder(String name) throws IOException, InterruptedException {
    Files.writeString(Files.createDirectory(temp.resolve(name)).resolve("mark"), "here");
    String written = ShellPath.posix(name);

    Process shell =
        new ProcessBuilder("sh", "-c", "cd " + written + " && cat mark")
            .directory(temp.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo("here");
    assertThat(shell.waitFor()).isZero();
    assertThat(written).doesNotContainPattern("\\p{Cntrl}");
  }

  @Test
  void aPlainPathIsLeftAsItIs() {
    assertThat(ShellPath.posix("games/my-game_2.0")).isEqualTo("games/my-game_2.0");
    assertThat(ShellPath.windows("C:\\games\\my-game")).isEqualTo("C:\\games\\my-game");
  }

  @Test
  void windowsGetsDoubleQuotesUnlessAShellWouldExpandWhatIsInThem() {
    assertThat(ShellPath.windows("tom's game")).isEqualTo("\"tom's game\"");
    assertThat(ShellPath.windows("tom's $5")).isEqualTo("-LiteralPath 'tom''s $5'");
  }
}
