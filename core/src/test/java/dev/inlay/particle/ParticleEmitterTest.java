package dev.inlay.particle;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.count;
import static dev.inlay.graphics.Pictures.coverage;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Easel;
import dev.inlay.graphics.Pictures;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.support.Garbage;
import dev.inlay.time.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ParticleEmitterTest {
  private static final Vec MIDDLE = Vec.of(50, 50);

  @RegisterExtension final Easel easel = new Easel(100, 100);

  @BeforeEach
  void seed() {
    easel.world.provide(SeededRandom.class, new SeededRandom(7));
  }

  @Test
  void aStreamKeepsItsRateExactlyAndAddsNoEntities() {
    ParticleEmitter emitter = add(Particles.builder().rate(45).life(ofSeconds(60)));

    run(10);

    assertThat(emitter.count()).isEqualTo(450);
    assertThat(easel.world.size()).isEqualTo(1);
  }

  @Test
  void aParticleFliesOnAParabola() {
    add(still().speed(30, 30).direction(0, 0).acceleration(Vec.of(0, 40))).burst(1);

    run(1);

    assertThat(Rect.around(lit()).center()).isEqualTo(MIDDLE.plus(30, 40 / 2.0));
  }

  @Test
  void dragStopsAParticleAfterItsSpeedOverTheDrag() {
    add(still().speed(200, 200).direction(Math.PI, 0).drag(5)).burst(1);

    run(4);

    assertThat(Rect.around(lit()).center()).isEqualTo(MIDDLE.plus(-200 / 5.0, 0));
  }

  @Test
  void aCircleIsFilledEvenlyAndARectangleToItsCorners() {
    ParticleEmitter circle = add(still().size(1, 1).fromCircle(40));
    circle.burst(600);
    run(0.1);
    List<Vec> lit = lit();
    assertThat(lit).allMatch(point -> point.distanceTo(MIDDLE) < 41);
    double inner = lit.stream().filter(point -> point.distanceTo(MIDDLE) < 20).count();
    assertThat(inner / lit.size()).isBetween(0.2, 0.3);

    circle.kill();
    add(still().fromRectangle(60, 10)).burst(2000);
    run(0.1);
    assertThat(Rect.around(lit()).grown(0.5)).isEqualTo(Rect.centered(MIDDLE, 60 + 2, 10 + 2));
  }

  @Test
  void speedsAndDirectionsFillTheirRanges() {
    add(still().size(1, 1).speed(20, 40).direction(Math.PI / 2, 1)).burst(1000);

    run(1);

    List<Vec> offsets = lit().stream().map(point -> point.minus(MIDDLE)).toList();
    Rect polar =
        Rect.around(
            offsets.stream().map(v -> Vec.of(v.length(), v.angle() - Math.PI / 2)).toList());
    assertThat(polar.x()).isBetween(19.0, 21.0);
    assertThat(polar.right()).isBetween(39.0, 41.0);
    assertThat(polar.y()).isBetween(-0.54, -0.46);
    assertThat(polar.bottom()).isBetween(0.46, 0.54);
  }

  @Test
  void outwardParticlesLeaveAHole() {
    add(still().fromCircle(10).outward().speed(25, 25)).burst(300);

    run(1);

    assertThat(lit()).isNotEmpty().allMatch(point -> point.distanceTo(MIDDLE) > 23);
  }

  @Test
  void livesFillTheirRange() {
    ParticleEmitter emitter = add(still().life(ofSeconds(1), ofSeconds(3)));
    emitter.burst(2000);

    run(1);
    assertThat(emitter.count()).isEqualTo(2000);
    run(1);
    assertThat(emitter.count()).isBetween(900, 1100);
    run(1);
    assertThat(emitter.count()).isZero();
  }

  @Test
  void eachParticleHasASizeAndAColourFromTheRanges() {
    ParticleEmitter emitter = add(still().size(10, 30).color(Color.RED, Color.YELLOW));
    List<Double> sizes = new ArrayList<>();
    List<Color> colors = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      emitter.clear();
      emitter.burst(1);
      run(0.1);
      Image picture = easel.frame();
      sizes.add(Math.sqrt(coverage(picture)));
      colors.add(picture.color(50, 50));
    }

    assertThat(sizes).allMatch(s -> s > 9 && s < 31).anyMatch(s -> s < 14).anyMatch(s -> s > 26);
    assertThat(colors)
        .allMatch(c -> c.red() == 255 && c.blue() == 0)
        .anyMatch(c -> c.green() < 50)
        .anyMatch(c -> c.green() > 200);
  }

  @Test
  void halfwayThroughItsLifeAParticleIsHalfwayToItsEnd() {
    add(still()
            .life(ofSeconds(2))
            .size(20, 20)
            .endScale(0)
            .color(Color.RED)
            .endColor(Color.BLUE)
            .fadeOut())
        .burst(1);

    run(1);

    assertThat(lit()).hasSize(10 * 10);
    assertNear(easel.frame().color(50, 50), Color.rgb(64, 0, 64));
  }

  @Test
  void roundParticlesAreDiscsAndAddedOnesSumTheirLight() {
    add(still().round().size(40, 40).color(Color.rgb(100, 0, 0)).blendMode(BlendMode.ADD)).burst(2);

    run(0.1);

    assertNear(easel.frame().color(50, 50), Color.rgb(200, 0, 0));
    assertThat(coverage(easel.frame()))
        .isCloseTo(Math.PI * 20 * 20 * 200 / 255, withinPercentage(2));
  }

  @Test
  void aGraphicSpinsAndAnAnimationPlaysFromEachBirth() {
    Animation blink =
        Animation.of(
            ofMillis(1500), Pictures.sprite("RRRR", "RRRR"), Pictures.sprite("GGGG", "GGGG"));
    ParticleEmitter emitter = add(still().graphic(blink).spin(Math.PI / 2, Math.PI / 2));
    emitter.burst(1);
    run(1);
    assertThat(Rect.around(lit()).grown(0.5)).isEqualTo(Rect.centered(MIDDLE, 2, 4));

    emitter.transform().setPosition(10, 10);
    emitter.burst(1);
    run(1);
    assertThat(easel.frame().color(50, 50)).isEqualTo(Color.GREEN);
    assertThat(easel.frame().color(10, 10)).isEqualTo(Color.RED);
  }

  @Test
  void particlesAreLeftBehindUnlessAttached() {
    Entity ship = easel.world.add(new Entity());
    ship.addChild(new ParticleEmitter(Vec.of(10, 10), still().color(Color.RED).build())).burst(1);
    ship.addChild(
            new ParticleEmitter(Vec.of(10, 10), still().color(Color.GREEN).attached().build()))
        .burst(1);
    run(0.1);

    ship.transform().setPosition(50, 0);
    easel.view = Affine.translation(0, 20);

    assertThat(easel.frame().color(10, 30)).isEqualTo(Color.RED);
    assertThat(easel.frame().color(60, 30)).isEqualTo(Color.GREEN);
  }

  @Test
  void theDirectionTurnsAndMirrorsWithTheEmitter() {
    ParticleEmitter emitter = add(still().speed(20, 20).direction(0, 0));
    emitter.transform().setRotation(Math.PI / 2);
    emitter.transform().setScale(-3, 3);
    emitter.burst(1);

    run(1);

    assertThat(Rect.around(lit()).grown(0.5)).isEqualTo(Rect.centered(MIDDLE.plus(0, -20), 2, 2));
  }

  @Test
  void aFastEmitterLeavesAnEvenTrailButATeleportNone() {
    ParticleEmitter emitter = add(still().size(1, 1).rate(600));
    emitter.setEmitting(false);
    run(0.1);
    emitter.setEmitting(true);
    WorldControl.of(easel.world).beginStep();
    emitter.transform().setPosition(90, 50);
    easel.world.update(1 / 60.0);
    assertThat(lit().stream().map(Vec::x))
        .containsExactly(53.5, 57.5, 61.5, 65.5, 69.5, 73.5, 77.5, 81.5, 85.5, 89.5);

    emitter.clear();
    WorldControl.of(easel.world).beginStep();
    emitter.transform().teleport(Vec.of(10, 10));
    easel.world.update(1 / 60.0);
    assertThat(lit()).hasSize(1);
  }

  @Test
  void aFrameBetweenStepsShowsParticlesBetweenTheirPlaces() {
    add(still().speed(40, 40).direction(0, 0)).burst(1);
    easel.step(1);

    easel.fraction = 0.25;

    assertThat(Rect.around(lit()).center()).isEqualTo(MIDDLE.plus(10, 0));
  }

  @Test
  void theSameSeedGivesTheSamePictureAndAnotherSeedAnother() {
    List<Image> pictures = new ArrayList<>();
    for (long seed : new long[] {1, 1, 2}) {
      easel.world.provide(SeededRandom.class, new SeededRandom(seed));
      ParticleEmitter emitter = add(Particles.builder().rate(100));
      run(0.5);
      pictures.add(easel.frame());
      emitter.kill();
    }

    assertThat(pictures.get(0)).isEqualTo(pictures.get(1)).isNotEqualTo(pictures.get(2));
  }

  @Test
  void aOneShotTellsWhenItIsOverAndRemovesItself() {
    ParticleEmitter emitter =
        easel.world.add(ParticleEmitter.oneShot(MIDDLE, Particles.builder().rate(5).build(), 30));
    List<ParticleEmitter.Finished> events = new ArrayList<>();
    emitter.on(ParticleEmitter.Finished.class, events::add);

    run(0.9);
    assertThat(emitter.count()).isEqualTo(30);
    run(0.2);

    assertThat(events).hasSize(1);
    assertThat(easel.world.size()).isZero();
  }

  @Test
  void particlesWaitWhileTheSceneIsPaused() {
    add(Particles.builder().rate(100));
    run(0.5);
    Image before = easel.frame();

    easel.world.setPaused(true);
    run(2);
    easel.fraction = 0.5;

    assertThat(count(before, Color.WHITE::equals)).isPositive();
    assertThat(easel.frame()).isEqualTo(before);
  }

  @Test
  void theCapacityHoldsAgainstAnyRateAndBurst() {
    ParticleEmitter emitter = add(Particles.builder().rate(1e15).capacity(50));
    emitter.burst(Integer.MAX_VALUE);

    run(2);

    assertThat(emitter.count()).isEqualTo(50);
  }

  @Test
  void aSteadyFountainIsOneDrawCallAndMakesNoGarbage() {
    add(
        Particles.builder()
            .rate(500)
            .fromCircle(5)
            .drag(1)
            .spin(-2, 2)
            .endColor(Color.RED)
            .fadeOut());
    run(2);

    assertThat(
            Garbage.bytesPerRun(
                300,
                () -> {
                  easel.step(1 / 60.0);
                  easel.draw();
                }))
        .isLessThan(200);
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(1);
  }

  @Test
  void aRangeThatRunsBackwardIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Particles.builder().speed(9, 1))
        .withMessageStartingWith("The speed ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Particles.builder().rate(Double.NaN))
        .withMessageStartingWith("The rate ");
  }

  private static Particles.Builder still() {
    return Particles.builder().speed(0, 0).life(ofSeconds(60));
  }

  private ParticleEmitter add(Particles.Builder particles) {
    return easel.world.add(new ParticleEmitter(MIDDLE, particles.build()));
  }

  private void run(double seconds) {
    for (long step = Math.round(seconds * 60); step > 0; step--) {
      easel.step(1 / 60.0);
    }
  }

  /** The middles of the pixels that are not black. */
  private List<Vec> lit() {
    Image picture = easel.frame();
    List<Vec> lit = new ArrayList<>();
    for (int at = 0; at < picture.width() * picture.height(); at++) {
      int x = at % picture.width();
      int y = at / picture.width();
      if (picture.argb(x, y) != Color.BLACK.toArgb()) {
        lit.add(Vec.of(x + 0.5, y + 0.5));
      }
    }
    return lit;
  }
}
