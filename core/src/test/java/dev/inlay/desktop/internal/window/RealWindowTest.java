package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.support.VirtualDesktop;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Works one game's real window with a real X server's keyboard and mouse. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealWindowTest {
  private VirtualDesktop desktop;
  private GameProcess game;
  private String window;

  @BeforeAll
  void open() throws Exception {
    desktop = VirtualDesktop.start();
    game = new GameProcess(desktop.host(GameProcess.command("Probe")));
    assertThat(game.await("ready")).isEqualTo("ready 320,240 at 1.0");
    window = desktop.window("Probe");
  }

  @BeforeEach
  void focus() throws Exception {
    desktop.xdotool("windowfocus --sync " + window + " key End");
    game.await("released END");
    game.transcript.clear();
  }

  @AfterAll
  void close() {
    if (game != null) {
      game.close();
    }
    if (desktop != null) {
      desktop.close();
    }
  }

  @Test
  void keysArriveByTheirPlaceAndTextByItsCharacter() throws Exception {
    desktop.xdotool("key shift+a 7 Left KP_Add bracketleft Next F12 Return");
    game.await("released ENTER");
    assertThat(game.transcript)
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
    desktop.xdotool("keydown x");
    game.await("typed x");
    game.await("typed x");
    desktop.xdotool("keyup x");
    game.await("released X");
    assertThat(game.transcript).containsOnlyOnce("pressed X");
  }

  @Test
  void theMouseIsReportedInScreenCoordinatesAlsoAfterAResize() throws Exception {
    // 160x90 fits 320x240 at a scale of 2, below a bar of 30.
    desktop.xdotool("mousemove --window " + window + " 100 70 click 3 click 5");
    assertThat(game.await("down")).isEqualTo("down RIGHT 50,20");
    assertThat(game.await("scrolled")).isEqualTo("scrolled 0,1");
    desktop.xdotool("windowsize " + window + " 640 360");
    game.await("resized 640,360");
    desktop.xdotool(
        "mousemove --window " + window + " 200 80 click 1 windowsize " + window + " 320 240");
    assertThat(game.await("down")).isEqualTo("down LEFT 50,20");
    game.await("resized 320,240");
  }

  @Test
  void losingFocusReleasesAKeyThatIsStillDown() throws Exception {
    desktop.xdotool("keydown Shift_L");
    game.await("pressed LEFT_SHIFT");
    String root =
        desktop.xdotool("search --maxdepth 0 --name .*").lines().findFirst().orElseThrow();
    desktop.xdotool("mousemove 0 0 windowfocus " + root);
    game.await("focused false");
    desktop.xdotool("keyup Shift_L");
    assertThat(game.transcript)
        .containsExactly("pressed LEFT_SHIFT", "released LEFT_SHIFT", "focused false");
  }

  @Test
  void fullScreenCoversTheMonitorAndComesBack() throws Exception {
    desktop.xdotool("key F1");
    assertThat(game.await("resized")).isEqualTo("resized 1024,768");
    desktop.xdotool("windowfocus --sync " + window + " key F1");
    assertThat(game.await("resized")).isEqualTo("resized 320,240");
  }

  @Test
  void otherEnginesComeAndGoOnTheSameThread() throws Exception {
    desktop.xdotool("key F2");
    assertThat(game.await("colors"))
        .isEqualTo("colors " + Color.GREEN + " " + Color.GREEN + " " + Color.RED);
  }

  @Test
  void aSoundPlaysToItsEndOnADeviceWithItsOwnClock() throws Exception {
    desktop.xdotool("key F4");
    assertThat(game.await("heard")).isEqualTo("heard, silent false");
  }

  @Test
  void withNoSoundCardThereIsOneLogLineAndAHandlersExceptionReachesMain() throws Exception {
    ProcessBuilder command = desktop.host(GameProcess.command("Deaf"));
    command.environment().put("ALSOFT_DRIVERS", "wave");
    try (GameProcess deaf = new GameProcess(command)) {
      deaf.await("ready");
      desktop.xdotool("windowfocus --sync " + desktop.window("Deaf") + " key F4 F4");
      assertThat(deaf.await("heard")).isEqualTo("heard, silent true");
      desktop.xdotool("key F5");
      assertThat(deaf.await("caught")).isEqualTo("caught a handler's failure");
      assertThat(deaf.exitStatus()).isZero();
      assertThat(deaf.transcript)
          .filteredOn(line -> !line.matches("(ready|released|focused|heard|caught).*"))
          .singleElement()
          .asString()
          .endsWith("The game runs silent: no sound card was found.");
    }
  }
}
