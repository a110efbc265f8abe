package dev.inlay.physics;

import static dev.inlay.physics.Stage.GRAVITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random trees of joints, with masses from 1 to 100, that swing from a hook. */
class JointMixTest {
  private final Stage stage = new Stage(Solver.REALISTIC);
  private final Joints joints = stage.physics.joints();
  private final List<Thing> parts = new ArrayList<>();

  /** In 224 and 620, a light body carries a heavy one at the end of a long arm. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12, 16, 20, 24, 224, 620})
  void aMechanismWithNoMotorGainsNoEnergy(int seed) {
    Random random = new Random(seed * 7919L + 1);
    random.nextInt();
    stage.dt = 1.0 / new int[] {30, 60, 60, 144}[random.nextInt(4)];
    Thing hook = stage.add(BodyType.PREVENT, Collider.NONE, 0, -200);
    for (int i = 0, count = 2 + random.nextInt(12); i < count; i++) {
      int row = i / 4;
      Thing part = stage.active(shape(random), i % 4 * 45 - 60 + random.nextInt(5), row * 45 - 160);
      part.body.setMass(StrictMath.pow(100, random.nextDouble()));
      part.body.setBounce(0);
      int parent = random.nextInt(i + 1);
      join(parent == 0 ? hook : parts.get(parent - 1), part, random);
      parts.add(part);
    }
    double atStart = energyAsHeight();

    stage.run(8, () -> assertThat(energyAsHeight()).isLessThan(atStart + 3));
  }

  private static Collider shape(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> Collider.circle(3 + random.nextInt(12));
      case 1 -> Collider.box(4 + random.nextInt(30), 4 + random.nextInt(30));
      default -> Collider.capsule(30, 6);
    };
  }

  private void join(Thing a, Thing b, Random random) {
    Vec middle = Vec.of((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    switch (random.nextInt(7)) {
      case 0 -> joints.distance(a.body, b.body);
      case 1 ->
          joints
              .distance(a.body, b.body)
              .setSpring(
                  StrictMath.pow(100, random.nextDouble()),
                  random.nextDouble() * random.nextInt(2));
      case 2 -> joints.rope(a.body, b.body);
      case 3 -> {
        double limit = random.nextBoolean() ? 0.5 : Double.POSITIVE_INFINITY;
        joints.revolute(a.body, b.body, middle).setLimits(-limit, limit);
      }
      case 4 -> {
        double angle = 6 * random.nextDouble();
        joints
            .prismatic(a.body, b.body, Vec.of(StrictMath.cos(angle), StrictMath.sin(angle)))
            .setLimits(-20, 20);
      }
      case 5 -> joints.weld(a.body, b.body, middle);
      default -> joints.wheel(a.body, b.body).setLimits(-10, 10);
    }
  }

  /** The potential and linear kinetic energy over the weight, in pixels. */
  private double energyAsHeight() {
    double energy = 0;
    double mass = 0;
    for (Thing part : parts) {
      Vec velocity = part.body.velocity();
      energy += part.body.mass() * (velocity.dot(velocity) / 2 - GRAVITY * part.y());
      mass += part.body.mass();
    }
    return energy / mass / GRAVITY;
  }
}
