package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Structures that statics says stand, and that are hard for a solver of sequential impulses. */
class StabilityTest {
  private final Stage stage = new Stage(Solver.REALISTIC);
  private final List<Thing> parts = new ArrayList<>();

  private Thing part(Collider shape, double x, double height) {
    Thing part = stage.active(shape, x, -height);
    part.body.setBounce(0);
    part.body.setFriction(0.65);
    parts.add(part);
    return part;
  }

  private void settle(double gravity, double seconds) {
    stage.physics.setGravity(Vec.of(0, gravity));
    stage.fixed(Collider.box(100_000, 1000), 0, 500);
    stage.run(seconds);
    assertThat(parts).allMatch(part -> part.body.isAsleep());
  }

  @ParameterizedTest
  @CsvSource({
    "8, 48, 400, 50",
    "8, 48, 400, 400",
    "12, 20, 800, 1000",
    "4, 100, 500, 250",
    "18, 24, 300, 150",
    "36, 24, 300, 20"
  })
  void aPyramidCatchesAFarHeavierBox(int rows, double size, double gravity, double ratio) {
    Collider box = Collider.box(size, size);
    for (int row = 0; row < rows - 1; row++) {
      for (int i = row; i < rows; i++) {
        part(box, size * (i - row / 2.0), size * (row + 0.5));
      }
    }
    Thing heavy = part(box, size * (rows - 1) / 2, size * (rows + 0.5));
    heavy.body.setMass(10 * ratio);

    settle(gravity, 5);

    assertThat(-heavy.y()).isCloseTo(size * (rows - 0.5), within(size / 5));
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "4, 300", "9, 100"})
  void aColumnCarriesAFarHeavierBox(int below, double ratio) {
    for (int i = 0; i <= below; i++) {
      part(Collider.box(32, 32), i % 2 * 0.5, 16 + 33 * i);
    }
    parts.get(below).body.setMass(10 * ratio);

    settle(500, 5);

    assertThat(-parts.get(below).y()).isCloseTo(16 + 32 * below, within(1.5));
  }

  @ParameterizedTest
  @CsvSource({"8, 60, 12, 0", "25, 100, 20, 0", "15, 48, 16, 0.5", "15, 600, 90, 3"})
  void aStackOfLyingCapsulesSleeps(int count, double length, double thickness, double offset) {
    for (int i = 0; i < count; i++) {
      part(Collider.capsule(length, thickness), i % 3 * offset, thickness * (0.75 + 1.25 * i));
    }

    settle(25 * thickness, 5);

    assertThat(-parts.get(count - 1).y())
        .isCloseTo(thickness * (count - 0.5), within(thickness / 20));
  }

  /** Each pair of cards leans 22° from upright, which a friction of tan 22° = 0.4 can hold. */
  @ParameterizedTest
  @CsvSource({"3, 60, 1", "5, 120, 0.5", "4, 300, 2", "6, 500, 2", "5, 1500, 6"})
  void aHouseOfThinCardsStandsAtAnyScale(int storeys, double length, double thickness) {
    double lean = Math.toRadians(22);
    double reach = length * Math.sin(lean) / 2 + thickness;
    double rise = length * Math.cos(lean) + thickness * Math.sin(lean);
    double pitch = 0.9 * length;
    Collider card = Collider.box(thickness, length);
    for (int storey = 0; storey < storeys; storey++) {
      double base = storey * (rise + 2 * thickness);
      for (int i = storey; i < storeys; i++) {
        double x = pitch * (i - storey / 2.0);
        if (i > storey) {
          // Neighbouring flat cards overlap like shingles.
          part(card, x - pitch / 2, base + rise + thickness * (0.5 + i % 2))
              .transform()
              .setRotation(Math.PI / 2);
        }
        part(card, x - reach, base + rise / 2).transform().setRotation(lean);
        part(card, x + reach, base + rise / 2).transform().setRotation(-lean);
      }
    }
    Thing top = parts.get(parts.size() - 1);
    double height = top.y();

    settle(25 * length, 4);

    assertThat(top.y()).isCloseTo(height, within(length / 10));
  }

  @Test
  void bodiesThatMeetAgainHaveForgottenHowHardTheyOncePressed() {
    stage.physics.setSleepingAllowed(false);
    stage.floor(0);
    part(Collider.box(16, 16), 0, 8);
    Thing upper = part(Collider.box(16, 16), 0, 24);
    stage.run(1);

    stage.physics.setGravity(Vec.ZERO);
    upper.transform().setPosition(0, -27);
    stage.run(1);
    double touching = parts.get(0).y() - 16;
    upper.transform().setPosition(0, touching);
    stage.step();

    assertThat(upper.y()).isCloseTo(touching, within(1e-6));
  }

  @Test
  void aBodyInContactKeepsToItsMaximumSpeedAndTurnsUnderATorque() {
    stage.floor(0);
    Thing wheel = part(Collider.circle(10), 0, 10);

    // A rolling disc has the inertia 3/2 m r² about its point of contact.
    stage.run(1, () -> wheel.body.applyTorque(15_000));
    assertThat(wheel.body.velocity().x()).isCloseTo(100, within(2.0));

    wheel.body.setMaxSpeed(40);
    stage.run(1, () -> assertThat(wheel.body.velocity().length()).isLessThan(40.0001));
  }
}
