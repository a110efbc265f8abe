package dev.inlay;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import dev.inlay.time.TestClock;
import dev.inlay.transition.Transition;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class SceneLoadingTest {
  private final TestClock clock = new TestClock();
  private final CountDownLatch gate = new CountDownLatch(1);
  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;

  /** Half of its list loads at once, and the other half when the gate opens. */
  private final class Slow extends Scene {
    private final Resource<String> quick = load(context -> "quick");
    private final Resource<String> slow =
        load(
            context -> {
              gate.await();
              return "slow";
            });

    @Override
    protected void onInitialize() {
      log.add(quick.get() + " " + slow.get());
    }
  }

  private EngineBuilder game() {
    return Engine.builder()
        .resolution(320, 180)
        .output(Output.OFFSCREEN)
        .clock(clock)
        .assets(AssetRoot.folder(folder));
  }

  private Scene counting() {
    Scene scene = new Scene();
    scene.setBackground(Color.RED);
    scene.on(Scene.PreUpdate.class, step -> log.add("step"));
    return scene;
  }

  private void idleUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      clock.step(Duration.ZERO);
    }
  }

  @Test
  void theLoadingScreenShowsItsLogoAndProgressUntilTheAssetsAreThere() throws IOException {
    Image.filled(20, 10, Color.YELLOW).writePng(folder.resolve("logo.png"));
    LoadingScreen screen =
        LoadingScreen.standard()
            .withColors(Color.BLUE, Color.GREEN)
            .withText("")
            .withLogo(Assets.image("logo.png"));
    Scene slow = new Slow();
    try (Engine engine = game().loadingScreen(screen).scene("slow", () -> slow).build()) {
      engine.on(Engine.Started.class, started -> log.add("started"));
      engine.start();
      idleUntil(() -> slow.loader().progress() == 0.5);
      Image half = engine.screenshot();
      assertNear(half.color(0, 0), Color.BLUE);
      assertThat(count(half, Color.YELLOW::equals)).isEqualTo(20 * 10);
      assertThat(count(half, Color.GREEN::equals)).isEqualTo(96 / 2 * 3);
      assertThat(log).isEmpty();
      gate.countDown();
      idleUntil(slow::isActive);
      assertThat(log).containsExactly("quick slow", "started");
    }
  }

  @Test
  void theOldSceneStandsStillAndGivesWayToALoadingScreenOnlyIfTheLoadIsLong() {
    LoadingScreen green = (draw, area, progress) -> draw.fill(area, Color.GREEN);
    EngineBuilder builder = game().loadingScreen(green).scene("old", this::counting);
    try (Engine engine = builder.scene("slow", Slow::new).build()) {
      engine.start();
      engine.goTo("slow");
      clock.step(5);
      assertNear(engine.screenshot().color(9, 9), Color.RED);
      clock.step(10);
      assertNear(engine.screenshot().color(9, 9), Color.GREEN);
      assertThat(log).isEmpty();
    }
  }

  @Test
  void aHiddenLoaderLetsTheOldScenePlayOnUntilTheNewOneIsReady() {
    try (Engine engine = game().scene("old", this::counting).scene("slow", Slow::new).build()) {
      engine.start();
      engine.goTo("slow").in(Transition.NONE.withHideLoader(true));
      clock.step(30);
      assertThat(log).hasSize(30).containsOnly("step");
      assertNear(engine.screenshot().color(9, 9), Color.RED);
      gate.countDown();
      idleUntil(() -> !engine.isSwitching());
      assertThat(log).endsWith("quick slow");
    }
  }

  @Test
  void aMissingFileEndsTheGameWithThePlacesSearched() {
    Scene scene = new Scene();
    scene.load(Assets.image("hero.png"));
    EngineBuilder builder =
        Engine.builder()
            .output(Output.NONE)
            .assets(AssetRoot.folder(folder))
            .scene("a", () -> scene);
    assertThatThrownBy(builder::run)
        .isInstanceOf(ImportException.class)
        .hasMessageContainingAll("hero.png", folder.toString());
  }

  @Test
  void aHundredLevelChangesEndWithTheMemoryOfOne() throws IOException {
    List<WeakReference<Object>> made = new ArrayList<>();
    class Room extends Scene {
      private final Resource<Image> picture;

      Room(String file) {
        picture = load(Assets.image(file));
      }

      @Override
      protected void onInitialize() {
        add(new Actor(Vec.of(50, 50))).graphics().use(picture.get());
        listen(engine(), Engine.PreFrame.class, frame -> picture.get());
        made.add(new WeakReference<>(this));
        made.add(new WeakReference<>(picture.get()));
      }
    }
    EngineBuilder builder = game();
    SceneOptions options =
        SceneOptions.DEFAULT.withUnload(true).withIn(Transition.crossFade(Duration.ofMillis(20)));
    for (String file : List.of("0.png", "1.png")) {
      Image.filled(64, 64, Color.RED).writePng(folder.resolve(file));
      builder.scene(file, () -> new Room(file), options);
    }
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      int textures = game.step(4).engine().stats().textures();
      for (int change = 1; change <= 100; change++) {
        game.engine().goTo(change % 2 + ".png");
        game.step(4);
      }
      assertThat(game.engine().stats().textures()).isEqualTo(textures);
      System.gc();
      Set<Object> alive = Collections.newSetFromMap(new IdentityHashMap<>());
      made.stream().map(WeakReference::get).filter(Objects::nonNull).forEach(alive::add);
      assertThat(made).hasSize(202);
      assertThat(alive).hasSize(2).contains(game.scene());
    }
  }

  @Test
  void theWindowLivesAndShowsProgressWhileTheEnginesOwnAssetsLoad() {
    LoadingScreen bar =
        (draw, area, progress) -> draw.fillRect(0, 0, 100 * progress, 1, Color.GREEN);
    try (Engine engine = game().loadingScreen(bar).scene("first", this::counting).build()) {
      engine.loader().load(context -> "quick");
      Resource<String> slow =
          engine
              .loader()
              .load(
                  context -> {
                    gate.await();
                    return "slow";
                  });
      engine.on(Scene.Created.class, created -> log.add(slow.get()));
      engine.start();
      idleUntil(() -> engine.loader().progress() == 0.5);
      assertThat(count(engine.screenshot(), Color.GREEN::equals)).isEqualTo(50);
      gate.countDown();
      idleUntil(() -> !engine.isSwitching());
      assertThat(log).containsExactly("slow");
    }
  }
}
