package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.AabbArray;
import dev.inlay.physics.internal.storage.BodyFlags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dyn4j.collision.narrowphase.Gjk;
import org.dyn4j.collision.narrowphase.Penetration;
import org.dyn4j.collision.narrowphase.Raycast;
import org.dyn4j.collision.narrowphase.Sat;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.Mass;
import org.dyn4j.geometry.Ray;
import org.dyn4j.geometry.Transform;
import org.dyn4j.geometry.Vector2;
import org.junit.jupiter.api.Test;

/** Geometry held against dyn4j, and the broad phase against brute force. */
class OracleTest {
  /** The same shape at the same pose, for both engines. */
  private record Twin(
      Collider collider, PlacedCollider ours, org.dyn4j.geometry.Convex theirs, Transform pose) {
    Fixture fixture() {
      return ours.fixture(0);
    }
  }

  private final Random random = new Random(2024);

  private Twin twin(int kind) {
    double width = random.nextDouble(20, 40);
    double height = random.nextDouble(4, 19);
    int corners = random.nextInt(3, 9);
    Vec[] points = new Vec[corners];
    for (int i = 0; i < corners; i++) {
      double angle = (i + random.nextDouble(0.8)) * 2 * Math.PI / corners;
      points[i] = Vec.ofAngle(angle).times(new Vec(width / 2, height));
    }
    Vector2[] vectors = Arrays.stream(points).map(OracleTest::vector).toArray(Vector2[]::new);
    return switch (kind) {
      case 0 -> twin(Collider.box(width, height), Geometry.createRectangle(width, height));
      case 1 -> twin(Collider.circle(height), Geometry.createCircle(height));
      case 2 -> twin(Collider.capsule(width, height), Geometry.createCapsule(width, height));
      case 3 -> twin(Collider.polygon(points), Geometry.createPolygon(vectors));
      default ->
          twin(Collider.edge(points[0], points[2]), Geometry.createSegment(vectors[0], vectors[2]));
    };
  }

  private Twin twin(Collider collider, org.dyn4j.geometry.Convex theirs) {
    PlacedCollider ours = new PlacedCollider();
    double angle = random.nextDouble(7);
    Vec at = new Vec(random.nextDouble(40), random.nextDouble(40));
    ours.set(collider.geometry, at.x(), at.y(), angle, 1, 1);
    Transform pose = new Transform();
    pose.rotate(angle);
    pose.translate(at.x(), at.y());
    return new Twin(collider, ours, theirs, pose);
  }

  private static Vector2 vector(Vec point) {
    return new Vector2(point.x(), point.y());
  }

  @Test
  void overlapDepthAndNormalAgreeWithDyn4j() {
    Separation separation = new Separation();
    int overlapping = 0;
    for (int i = 0; i < 10_000; i++) {
      Twin a = twin(i % 5);
      Twin b = twin(i / 5 % 5);
      Penetration expected = new Penetration();
      boolean overlaps = new Sat().detect(a.theirs, a.pose, b.theirs, b.pose, expected);

      assertThat(separation.overlap(a.fixture(), b.fixture())).as("pair %s", i).isEqualTo(overlaps);
      if (overlaps) {
        overlapping++;
        Vec normal = new Vec(-expected.getNormal().x, -expected.getNormal().y);
        assertThat(-separation.distance)
            .as("pair %s", i)
            .isCloseTo(expected.getDepth(), within(1e-5));
        Vec ours = new Vec(separation.nx, separation.ny);
        double depth = expected.getDepth() + 1e-5;
        // dyn4j signs its normal by the two centres, so in a deep overlap it may not lead out.
        Vec wayOut = overlapAfter(a, b, normal.times(depth)) ? normal.times(-1) : normal;
        assertThat(overlapAfter(a, b, wayOut.times(depth))).as("pair %s", i).isFalse();
        assertThat(ours.distanceTo(wayOut)).as("pair %s", i).isLessThan(1e-5);
      }
    }
    assertThat(overlapping).isBetween(3000, 7000);
  }

  @Test
  void aSweepStopsWhereDyn4jFirstSeesAnOverlap() {
    Sweep sweep = new Sweep();
    int hits = 0;
    for (int i = 0; i < 1500; i++) {
      Twin a = twin(i % 5);
      Twin b = twin(i / 5 % 5);
      Vec move = Vec.ofAngle(random.nextDouble(7)).times(40);
      Sweep.Outcome outcome =
          sweep.run(a.fixture(), b.fixture(), move.x(), move.y(), Tolerances.ROUNDING);

      assertThat(outcome == Sweep.Outcome.OVERLAPS_AT_START)
          .isEqualTo(overlapAfter(a, b, Vec.ZERO));
      double free = outcome == Sweep.Outcome.HIT ? sweep.time - 1e-5 : 1;
      for (int part = 1; part <= 20 && outcome != Sweep.Outcome.OVERLAPS_AT_START; part++) {
        assertThat(overlapAfter(a, b, move.times(free * part / 20))).as("pair %s", i).isFalse();
      }
      if (outcome == Sweep.Outcome.HIT) {
        hits++;
        assertThat(overlapAfter(a, b, move.times(sweep.time + 1e-5))).as("pair %s", i).isTrue();
      }
    }
    assertThat(hits).isGreaterThan(150);
  }

  private static boolean overlapAfter(Twin a, Twin b, Vec move) {
    Transform moved = a.pose.copy();
    moved.translate(move.x(), move.y());
    return new Sat().detect(a.theirs, moved, b.theirs, b.pose);
  }

  @Test
  void raysAgreeWithDyn4j() {
    int hits = 0;
    for (int i = 0; i < 1000; i++) {
      Twin twin = twin(i % 5);
      Stage stage = new Stage(Solver.ARCADE);
      stage
          .fixed(twin.collider, twin.pose.getTranslationX(), twin.pose.getTranslationY())
          .transform()
          .setRotation(twin.pose.getRotationAngle());
      Vec from = Vec.ofAngle(random.nextDouble(7)).times(100);
      Vec direction = new Vec(20, 20).minus(from).normalized();
      Raycast expected = new Raycast();
      Ray ray = new Ray(vector(from), vector(direction));
      Gjk gjk = new Gjk();
      gjk.setRaycastEpsilon(1e-12);
      gjk.setMaxRaycastIterations(200);
      boolean hit = gjk.raycast(ray, 300, twin.theirs, twin.pose, expected);

      var actual = stage.physics.raycast(from, from.plus(direction.times(300)));

      assertThat(actual.isPresent()).as("ray %s", i).isEqualTo(hit);
      if (hit) {
        hits++;
        Vec normal = new Vec(expected.getNormal().x, expected.getNormal().y);
        assertThat(actual.get().distance())
            .as("ray %s", i)
            .isCloseTo(expected.getDistance(), within(1e-3));
        assertThat(actual.get().normal().distanceTo(normal)).as("ray %s", i).isLessThan(0.01);
      }
    }
    assertThat(hits).isGreaterThan(300);
  }

  @Test
  void centresOfMassAndInertiaAgreeWithDyn4j() {
    for (int i = 0; i < 200; i++) {
      Twin twin = twin(i % 4);
      Mass expected = twin.theirs.createMass(1);

      assertThat(twin.ours.massData().centerX).isCloseTo(expected.getCenter().x, within(1e-9));
      assertThat(twin.ours.massData().centerY).isCloseTo(expected.getCenter().y, within(1e-9));
      if (i % 4 != 2) {
        assertThat(twin.ours.massData().inertia)
            .isCloseTo(expected.getInertia() / expected.getMass(), within(1e-9));
      }
    }
  }

  @Test
  void theInertiaOfACapsuleAgreesWithASumOverItsArea() {
    ColliderGeometry capsule = Collider.capsule(30, 10).geometry;
    double sum = 0;
    int inside = 0;
    for (double x = -14.975; x < 15; x += 0.05) {
      for (double y = -4.975; y < 5; y += 0.05) {
        if (Math.hypot(Math.max(0, Math.abs(x) - 10), y) < 5) {
          sum += x * x + y * y;
          inside++;
        }
      }
    }
    assertThat(capsule.massData().inertia).isCloseTo(sum / inside, within(0.05));
  }

  @Test
  void theBroadPhaseHoldsExactlyThePairsThatBruteForceFinds() {
    Stage stage = new Stage(Solver.ARCADE);

    List<Thing> things = new ArrayList<>();
    for (int round = 0; round < 25; round++) {
      while (things.size() < 400) {
        double size =
            Math.pow(2, random.nextInt(20) == 0 ? random.nextDouble(11) : random.nextDouble(5));
        Collider box = Collider.box(size, random.nextDouble(1, 30));
        things.add(stage.active(box, random.nextDouble(-300, 300), random.nextDouble(-300, 300)));
      }
      for (Thing thing : things) {
        double stride = random.nextInt(10) == 0 ? 100 : 3;
        thing
            .transform()
            .setPosition(
                thing.x() + random.nextGaussian() * stride,
                thing.y() + random.nextGaussian() * stride);
        thing.transform().setRotation(thing.transform().rotation() + random.nextGaussian() / 10);
      }
      for (int i = 0; i < 20; i++) {
        things.remove(random.nextInt(things.size())).kill();
      }
      stage.world.settle();

      stage.physics.at(Vec.ZERO);

      Space space = stage.physics.simulation.space;
      List<Integer> fixtures =
          IntStream.range(0, space.bodies.end())
              .filter(body -> !space.bodies.is(body, BodyFlags.REMOVED))
              .mapToObj(space.fixtures::first)
              .toList();
      int total = 0;
      for (int fixture : fixtures) {
        AabbArray ranges = space.broadPhase.ranges;
        Set<Integer> expected = new HashSet<>(fixtures);
        expected.removeIf(other -> other == fixture || !ranges.isWithin(fixture, other, 0));
        List<Integer> paired =
            IntStream.range(0, space.pairs.count(fixture))
                .mapToObj(pair -> space.pairs.other(fixture, pair))
                .toList();
        assertThat(ranges.holds(fixture, space.fixtures.shape(fixture))).isTrue();
        assertThat(paired.size()).isEqualTo(expected.size());
        assertThat(expected.equals(new HashSet<>(paired))).isTrue();
        total += paired.size();
      }
      assertThat(fixtures).hasSize(380);
      assertThat(total).isGreaterThan(300);
    }
  }
}
