package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.support.VirtualDesktop;
import dev.inlay.support.VirtualDesktop.Program;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Works one game's real window with a real X server's keyboard and mouse. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealWindowTest {
  private VirtualDesktop desktop;
  private Program game;

  @BeforeAll
  void open() throws Exception {
    desktop = VirtualDesktop.start();
    // OpenAL's null driver keeps time and plays nothing.
    game = desktop.launch(Map.of("ALSOFT_DRIVERS", "null"), ReportingGame.class, "Probe");
    assertThat(game.await("ready")).isEqualTo("ready 320,240 at 1.0");
  }

  private void xdotool(String arguments) throws Exception {
    desktop.xdotool(arguments.split(" "));
  }

  /** Runs commands in which {@code %1} is the game's window. */
  private void onWindow(String commands) throws Exception {
    xdotool("search --name ^Probe$ " + commands);
  }

  @BeforeEach
  void focus() throws Exception {
    desktop.focus("Probe");
    xdotool("key End");
    game.await("released END");
    game.takeTranscript();
  }

  @AfterAll
  void close() {
    if (desktop != null) {
      desktop.close();
    }
  }

  @Test
  void keysArriveByTheirPlaceAndTextByItsCharacter() throws Exception {
    xdotool("key shift+a 7 Left KP_Add bracketleft Next F12 Return");
    game.await("released ENTER");
    assertThat(game.takeTranscript())
        .containsSubsequence(
            "pressed LEFT_SHIFT",
            "pressed A",
            "typed A",
            "released A",
            "pressed DIGIT_7",
            "typed 7",
            "pressed LEFT",
            "pressed NUMPAD_ADD",
            "pressed LEFT_BRACKET",
            "pressed PAGE_DOWN",
            "pressed F12",
            "pressed ENTER");
  }

  @Test
  void autoRepeatTypesAgainButDoesNotPressAgain() throws Exception {
    xdotool("keydown x");
    game.await("typed x");
    game.await("typed x");
    xdotool("keyup x");
    game.await("released X");
    assertThat(game.takeTranscript()).containsOnlyOnce("pressed X");
  }

  @Test
  void theMouseIsReportedInScreenCoordinatesAlsoAfterAResize() throws Exception {
    // 160x90 fits 320x240 at a scale of 2, below a bar of 30.
    onWindow("mousemove --window %1 100 70");
    xdotool("click 3 click 5");
    assertThat(game.await("down")).isEqualTo("down RIGHT 50,20");
    assertThat(game.await("scrolled")).isEqualTo("scrolled 0,1");
    onWindow("windowsize %1 640 360");
    game.await("resized 640,360");
    onWindow("mousemove --window %1 200 80");
    xdotool("click 1");
    assertThat(game.await("down")).isEqualTo("down LEFT 50,20");
    onWindow("windowsize %1 320 240");
    game.await("resized 320,240");
  }

  @Test
  void losingFocusReleasesAKeyThatIsStillDown() throws Exception {
    xdotool("keydown Shift_L");
    game.await("pressed LEFT_SHIFT");
    xdotool("search --maxdepth 0 --name .* mousemove 0 0 windowfocus");
    game.await("focused false");
    xdotool("keyup Shift_L");
    assertThat(game.takeTranscript())
        .containsExactly("pressed LEFT_SHIFT", "released LEFT_SHIFT", "focused false");
  }

  @Test
  void fullScreenCoversTheMonitorAndComesBack() throws Exception {
    xdotool("key F1");
    assertThat(game.await("resized")).isEqualTo("resized 1280,800");
    desktop.focus("Probe");
    xdotool("key F1");
    assertThat(game.await("resized")).isEqualTo("resized 320,240");
  }

  @Test
  void aWindowTooLargeForTheDesktopOpensSmallerInTheSameShape() throws Exception {
    xdotool("key F6");
    assertThat(game.await("opened")).isEqualTo("opened 1280,320");
  }

  @Test
  void otherEnginesComeAndGoOnTheSameThread() throws Exception {
    xdotool("key F2");
    assertThat(game.await("colors"))
        .isEqualTo("colors " + Color.GREEN + " " + Color.GREEN + " " + Color.RED);
  }

  @Test
  void aSoundPlaysToItsEndOnADeviceWithItsOwnClock() throws Exception {
    xdotool("key F4");
    assertThat(game.await("heard")).isEqualTo("heard, silent false");
  }

  @Test
  void withNoSoundCardThereIsOneLogLineAndAHandlersExceptionReachesMain() throws Exception {
    // With no configuration ALSA finds no card, on any machine.
    Map<String, String> noCard = Map.of("ALSOFT_DRIVERS", "alsa", "ALSA_CONFIG_PATH", "/dev/null");
    Program deaf = desktop.launch(noCard, ReportingGame.class, "Deaf");
    deaf.await("ready");
    desktop.focus("Deaf");
    xdotool("key F4 F4");
    assertThat(deaf.await("heard")).isEqualTo("heard, silent true");
    xdotool("key F5");
    assertThat(deaf.await("caught")).isEqualTo("caught a handler's failure");
    assertThat(deaf.awaitExit()).isZero();
    assertThat(deaf.takeTranscript())
        .filteredOn(line -> !line.matches("(ready|released|focused|heard|caught).*"))
        .singleElement()
        .asString()
        .endsWith("The game runs silent: no sound card was found.");
  }

  @Test
  void withNoOpenGlTheErrorSaysWhatToInstall() throws Exception {
    Map<String, String> bare = Map.of("DISPLAY", "", "__EGL_VENDOR_LIBRARY_FILENAMES", "none.json");
    Program blind = desktop.launch(bare, ReportingGame.class, "offscreen");
    assertThat(blind.await("caught")).contains("OpenGL 3.3 is not available", "apt install libgl1");
    assertThat(blind.takeTranscript()).hasSize(1);
  }

  @Test
  void whereWaylandDoesNotAnswerTheWindowOpensOnX11(@TempDir Path sockets) throws Exception {
    Map<String, String> stale =
        Map.of(
            "XDG_SESSION_TYPE",
            "wayland",
            "WAYLAND_DISPLAY",
            "gone",
            "XDG_RUNTIME_DIR",
            sockets.toString());
    Program other = desktop.launch(stale, ReportingGame.class, "Stale");
    other.await("ready");
    desktop.focus("Stale");
    xdotool("key F5");
    assertThat(other.awaitExit()).isZero();
  }
}
