package dev.inlay.camera;

import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.Views;
import dev.inlay.desktop.internal.window.GlFixture;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.PostDraw;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.testing.TestGame;
import dev.inlay.time.Easing;
import dev.inlay.time.TestClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a camera follows holds still, and things at rest keep their distance, in real pixels. */
class SteadyCameraTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 36;
  private static final int FRAMES = 24;

  /** The ways to follow a player. */
  enum Follow {
    LOCK((scene, player) -> scene.camera().follow(player)),
    LOCK_X((scene, player) -> scene.camera().addStrategy(CameraStrategy.lockX(player))),
    ELASTIC(
        (scene, player) ->
            scene.camera().addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(70)))),
    DEAD_ZONE(
        (scene, player) -> scene.camera().addStrategy(CameraStrategy.deadZone(player, 5.3, 40))),
    OWN_STRATEGY(
        (scene, player) ->
            scene.camera().addStrategy((camera, dt) -> player.position().plus(3.3, 0))),
    BY_HAND(
        (scene, player) ->
            scene.on(
                Scene.PostUpdate.class, step -> scene.camera().setPosition(player.position())));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    final BiConsumer<Scene, Actor> start;

    Follow(BiConsumer<Scene, Actor> start) {
      this.start = start;
    }
  }

  static Stream<Arguments> everySetting() {
    return Stream.of(Follow.values())
        .flatMap(
            follow ->
                Stream.of(1.0, 2.5, 3.0)
                    .flatMap(
                        scale ->
                            Stream.of(
                                Arguments.of(follow, scale, false),
                                Arguments.of(follow, scale, true))));
  }

  @ParameterizedTest
  @MethodSource("everySetting")
  void theFollowedHoldsStillAndThingsAtRestKeepTheirDistance(
      Follow follow, double scale, boolean snap) {
    try (TestGame game = game(scale)) {
      Actor player = square(game, 30.3, 18, Color.RED);
      Actor platform = square(game, 33.7, 28, Color.YELLOW);
      player.setVelocity(17, 0);
      platform.setVelocity(17, 0);
      follow.start.accept(game.scene(), player);
      game.scene().camera().setPixelSnap(snap);
      game.step(90);
      square(game, 60.4, 8, Color.BLUE);
      square(game, 70.9, 8, Color.GREEN);
      Set<Integer> playerEdges = new HashSet<>();
      Set<Integer> platformEdges = new HashSet<>();
      Set<Integer> distances = new HashSet<>();
      List<Integer> crateEdges = new ArrayList<>();
      for (int i = 0; i < FRAMES; i++) {
        Image picture = game.step().screenshot();
        playerEdges.add(leftEdge(picture, Color.RED));
        platformEdges.add(leftEdge(picture, Color.YELLOW));
        crateEdges.add(leftEdge(picture, Color.BLUE));
        distances.add(leftEdge(picture, Color.GREEN) - leftEdge(picture, Color.BLUE));
      }

      assertThat(playerEdges).hasSize(1);
      assertThat(platformEdges).hasSize(1);
      assertThat(distances).hasSize(1);
      assertThat(crateEdges).isSortedAccordingTo((one, other) -> other - one);
      assertThat(crateEdges.get(0) - crateEdges.get(FRAMES - 1) + 0.0)
          .isCloseTo(17 * scale * (FRAMES - 1) / 60, within(scale + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFollowedPlayerWhoHasStoppedKeepsToTheGroundWhileTheCameraSettles(boolean snap) {
    try (TestGame game = game(3)) {
      Actor player = square(game, 30.3, 18, Color.RED);
      square(game, 40.4, 8, Color.BLUE);
      game.scene().camera().addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(300)));
      game.scene().camera().setPixelSnap(snap);
      player.setVelocity(40, 0);
      game.step(31);
      player.setVelocity(0, 0);
      game.scene().camera().shake(2, Duration.ofSeconds(1));
      Set<Integer> distances = new HashSet<>();
      for (int i = 0; i < FRAMES; i++) {
        Image picture = game.step().screenshot();
        distances.add(leftEdge(picture, Color.RED) - leftEdge(picture, Color.BLUE));
      }

      assertThat(distances).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWorldHoldsStillWhileThePlayerWalksWithinADeadZone(boolean snap) {
    try (TestGame game = game(3)) {
      Actor player = square(game, 25.3, 18, Color.RED);
      square(game, 40.4, 8, Color.BLUE);
      game.scene().camera().setPosition(32.37, 18);
      game.scene().camera().addStrategy(CameraStrategy.deadZone(player, 40, 20));
      game.scene().camera().setPixelSnap(snap);
      player.setVelocity(17, 0);
      Set<Integer> edges = new HashSet<>();
      for (int i = 0; i < FRAMES; i++) {
        edges.add(leftEdge(game.step().screenshot(), Color.BLUE));
      }

      assertThat(edges).hasSize(1);
    }
  }

  @Test
  void aSnappingCameraMovesTheWorldByWholeScreenPixels() {
    try (TestGame game = game(3)) {
      game.scene().camera().setPosition(32 + 2.6, 18);
      game.step(2);
      assertThat(Views.of(game.scene()).main().drawnTransform().tx())
          .isCloseTo(-8 / 3.0, within(1e-9));

      game.scene().camera().setPixelSnap(true);
      game.step();
      assertThat(Views.of(game.scene()).main().drawnTransform().tx()).isEqualTo(-3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 2000})
  void anElasticCameraThatIsPutOnARespawnedPlayerStaysThere(double distance) {
    try (TestGame game = TestGame.of(Scene::new)) {
      Camera camera = game.scene().camera();
      Actor player = game.scene().add(new Actor(Vec.ZERO));
      camera.addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(150)));
      game.step(5);
      player.setPosition(distance, 0);
      camera.setPosition(player.position());

      assertThat(game.step().scene().camera().position()).isEqualTo(player.position());
    }
  }

  @Test
  void anElasticCameraThatHasMovedToThePlayerStaysThere() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Camera camera = game.scene().camera();
      Actor player = game.scene().add(new Actor(Vec.ZERO));
      camera.addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(150)));
      game.step(5);
      player.teleport(Vec.of(100, 0));
      camera.moveTo(player.position(), Duration.ofMillis(100), Easing.LINEAR);
      game.step(7);

      assertThat(camera.position()).isEqualTo(player.position());
    }
  }

  @Test
  void aMarkerAtThePositionAsDrawnCoversItsActorBetweenStepsAndInAShake() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Engine engine = game.engine();
      TestClock clock = (TestClock) engine.clock();
      Scene scene = game.scene();
      Actor runner = scene.add(new Actor(Vec.of(10, 10)));
      runner.setVelocity(144, 0);
      List<Vec> inWorld = new ArrayList<>();
      List<Vec> onScreen = new ArrayList<>();
      List<Vec> actorsOrigin = new ArrayList<>();
      View view = Views.of(scene).main();
      scene.addDrawSystem(draw -> inWorld.add(draw.positionOf(runner)));
      engine.on(PostDraw.class, event -> onScreen.add(event.draw().positionOf(runner)));
      runner.on(
          PostDraw.class,
          event -> actorsOrigin.add(view.drawnTransform().apply(view.drawnPosition(runner))));
      scene.camera().shake(5, Duration.ofSeconds(1));
      for (int i = 0; i < 30; i++) {
        clock.step(Duration.ofNanos(1_000_000_000 / 144));
      }

      for (int i = 6; i < 30; i++) {
        assertThat(inWorld.get(i).x() - inWorld.get(i - 1).x()).isCloseTo(1, within(1e-3));
        assertThat(onScreen.get(i).distanceTo(actorsOrigin.get(i))).isCloseTo(0, within(1e-9));
      }
      assertThat(onScreen.stream().map(Vec::y).distinct()).hasSizeGreaterThan(3);
    }
  }

  @Test
  void whatIsDrawnAtAnActorsPositionLandsOnItsPixels() {
    try (TestGame game = game(3)) {
      Actor player = square(game, 30.3, 18, Color.RED);
      player.setVelocity(17, 5);
      game.scene().camera().follow(player);
      game.scene().camera().setPixelSnap(true);
      game.scene().camera().shake(4, Duration.ofSeconds(1));
      game.engine()
          .on(
              PostDraw.class,
              event -> {
                Vec at = event.draw().positionOf(player);
                event.draw().fillRect(at.x() - 2.5, at.y() - 2.5, 5, 5, Color.BLUE);
              });
      for (int i = 0; i < 8; i++) {
        Image picture = game.step().screenshot();
        assertThat(count(picture, Color.RED::equals)).isZero();
        assertThat(count(picture, Color.BLUE::equals)).isEqualTo(15 * 15);
      }
    }
  }

  private static TestGame game(double scale) {
    GlFixture.open(1, 1).close();
    return TestGame.of(
        Engine.builder()
            .resolution(WIDTH, HEIGHT)
            .windowSize((int) (WIDTH * scale), (int) (HEIGHT * scale))
            .background(Color.BLACK)
            .scene("main", Scene::new),
        Output.OFFSCREEN);
  }

  /** Its size is odd, so that its edges lie between pixels where its middle does not. */
  private static Actor square(TestGame game, double x, double y, Color color) {
    Actor actor = game.scene().add(new Actor(Vec.of(x, y)));
    actor.graphics().use(Image.filled(5, 5, color));
    return actor;
  }

  private static int leftEdge(Image picture, Color color) {
    for (int x = 0; x < picture.width(); x++) {
      for (int y = 0; y < picture.height(); y++) {
        if (picture.argb(x, y) == color.toArgb()) {
          return x;
        }
      }
    }
    throw new AssertionError(color + " is not in the picture.");
  }
}
