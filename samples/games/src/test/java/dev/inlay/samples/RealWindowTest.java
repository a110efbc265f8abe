package dev.inlay.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.SceneSwitch;
import dev.inlay.support.VirtualDesktop;
import dev.inlay.support.VirtualDesktop.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoublePredicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealWindowTest {
  private static final String PLAYER_AT = "player at ";

  private VirtualDesktop desktop;

  /** Runs a sample in real time, and prints each scene's name and the player's x in each step. */
  public static final class Watched {
    public static void main(String[] name) {
      Sample sample =
          Sample.all().stream()
              .filter(each -> each.name().equals(name[0]))
              .findFirst()
              .orElseThrow();
      Engine engine = sample.game().windowSize(640, 360).build();
      engine.on(SceneSwitch.Ended.class, ended -> System.out.println("in " + ended.change().to()));
      engine.on(
          Engine.PostUpdate.class,
          step ->
              engine.scene().findAll(Actor.class).stream()
                  .filter(actor -> actor.getClass().getSimpleName().equals("Player"))
                  .forEach(player -> System.out.println(PLAYER_AT + player.x())));
      engine.run();
    }
  }

  @BeforeEach
  void open() throws IOException, InterruptedException {
    desktop = VirtualDesktop.start();
  }

  @AfterEach
  void close() {
    if (desktop != null) {
      desktop.close();
    }
  }

  private static double awaitPlayer(Program game, DoublePredicate there)
      throws InterruptedException {
    return xOf(game.awaitLine(line -> line.startsWith(PLAYER_AT) && there.test(xOf(line))));
  }

  private static double xOf(String line) {
    return Double.parseDouble(line.substring(PLAYER_AT.length()));
  }

  @Test
  void realKeysStartThePlatformerAndRunIntoItsWall() throws IOException, InterruptedException {
    Program game = desktop.launch(Watched.class, "platformer");
    game.awaitLine("in title"::equals);
    desktop.focus("Fox Trot");

    desktop.xdotool("key", "Return");
    game.awaitLine("in hills"::equals);
    double start = awaitPlayer(game, x -> true);

    desktop.xdotool("keydown", "Right");
    assertThat(awaitPlayer(game, x -> x != start)).isGreaterThan(start);

    desktop.xdotool("keyup", "Right", "keydown", "Left");
    // The fox is ten pixels wide, and the wall is at 0.
    assertThat(awaitPlayer(game, x -> x < 5.1)).isGreaterThan(4.9);
  }

  @Test
  void aScriptedRunInAWindowSavesItsLastFrame(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("shot.png");

    Program play =
        desktop.launch(Play.class, "meadow", "--frames", "3", "--screenshot", file.toString());

    assertThat(play.awaitLine(line -> line.contains("Frame"))).isEqualTo("Frame 3 is in " + file);
    assertThat(play.awaitExit()).isZero();
    // The fox stands in the middle of the window, and this is its fur.
    assertThat(ImageIO.read(file.toFile()).getRGB(634, 350)).isEqualTo(0xfff2833f);
  }
}
