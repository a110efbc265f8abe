package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Ellipse;
import dev.inlay.geom.Point;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColliderTest {
  private static Vec[] points(double... xy) {
    Vec[] points = new Vec[xy.length / 2];
    Arrays.setAll(points, i -> new Vec(xy[2 * i], xy[2 * i + 1]));
    return points;
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
  }

  private static void assertCovers(List<Vec> outline, Random random) {
    Polygon polygon = new Polygon(outline);
    Body body = new Body(BodyType.FIXED, Collider.of(polygon));
    Rect box = polygon.bounds();
    for (int i = 0; i < 200; i++) {
      Vec point =
          box.position().plus(random.nextDouble(box.width()), random.nextDouble(box.height()));
      if (body.contains(point) != polygon.contains(point)) {
        throw new AssertionError("The collider differs from " + outline + " at " + point);
      }
    }
  }

  @Test
  void aConcavePolygonInEitherWindingCoversJustWhatItsOutlineDoes() {
    Random random = new Random(7);
    for (int i = 0; i < 200; i++) {
      List<Vec> star = new ArrayList<>();
      int corners = random.nextInt(4, 30);
      for (int corner = 0; corner < corners; corner++) {
        star.add(Vec.ofAngle(2 * Math.PI * corner / corners).times(random.nextDouble(5, 50)));
      }
      // Drawn on a grid, many corners are in line with each other.
      List<Vec> skyline = new ArrayList<>(List.of(new Vec(corners, 9), new Vec(0, 9)));
      for (int x = 0; x < corners; x++) {
        int height = random.nextInt(4);
        skyline.addAll(List.of(new Vec(x, height), new Vec(x + 1, height)));
      }
      if (i % 2 == 0) {
        Collections.reverse(star);
        Collections.reverse(skyline);
      }
      assertCovers(star, random);
      assertCovers(skyline, random);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBallFallsIntoAConcaveCupAndACupRestsOnTheFloor(Solver solver) {
    Stage stage = new Stage(solver);
    stage.floor(40);
    Vec[] cup = points(-20, 0, -14, 0, -14, 30, 14, 30, 14, 0, 20, 0, 20, 36, -20, 36);
    Thing vessel = stage.active(Collider.polygon(cup), 0, 0);
    Thing ball = stage.active(Collider.circle(5), 0, -30);

    stage.run(3);

    assertThat(vessel.y()).isCloseTo(4, within(0.1));
    assertThat(ball.y()).isCloseTo(29, within(0.1));
  }

  @Test
  void aColliderFollowsItsEntityAndThatOnesParent() {
    Entity parent = new Entity();
    Thing thing =
        parent.addChild(
            new Thing(BodyType.FIXED, Collider.box(20, 10).translated(new Vec(10, 0)), 5, 0));
    parent.transform().setPosition(100, 100);
    parent.transform().setScale(-2, 2);
    assertThat(thing.body.bounds()).isEqualTo(new Rect(50, 90, 40, 20));

    thing.transform().setRotation(Math.PI / 2);

    assertThat(thing.body.bounds()).isEqualTo(new Rect(80, 100, 20, 40));
    assertThat(thing.body.contains(new Vec(90, 135))).isTrue();
    assertThat(thing.body.contains(new Vec(60, 100))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aMirroredRampUnderAParentStillHoldsAnActiveChild(Solver solver) {
    Stage stage = new Stage(solver);
    Entity room = stage.world.add(new Entity());
    room.transform().setPosition(1000, 0);
    room.transform().setScale(-2, 2);
    room.addChild(
        new Thing(BodyType.FIXED, Collider.polygon(points(0, 0, 100, -10, 100, 0)), 0, 0));
    Thing box = room.addChild(new Thing(BodyType.ACTIVE, Collider.box(10, 10), 50, -20));

    stage.run(3);

    assertThat(box.x()).isCloseTo(900, within(2.0));
    assertThat(box.y()).isCloseTo(-20.5, within(0.7));
    assertThat(box.body.isAsleep()).isEqualTo(solver == Solver.REALISTIC);
  }

  @Test
  void shapesKnowTheirBounds() {
    assertThat(Collider.capsule(10, 30).bounds()).isEqualTo(new Rect(-5, -15, 10, 30));
    assertThat(Collider.circle(3).translated(new Vec(1, 2)).bounds())
        .isEqualTo(new Rect(-2, -1, 6, 6));
    assertThat(Collider.box(10, 2).rotated(Math.PI / 2).bounds().height())
        .isCloseTo(10, within(1e-9));
    assertThat(Collider.of(new Ellipse(new Rect(0, 0, 40, 10))).bounds().width())
        .isCloseTo(40, within(1e-9));
    assertThat(Collider.composite(Collider.NONE).isEmpty()).isTrue();
  }

  @Test
  void aDegenerateShapeIsRefusedByName() {
    assertRefused(() -> Collider.polygon(points(0, 0, 5, 5, 10, 10)), "polygon", "no area");
    assertRefused(() -> Collider.polygon(points(0, 0, 5, 5)), "polygon", "three points");
    assertRefused(
        () -> Collider.polygon(points(0, 0, 9, 9, 9, 0, 0, 9)), "polygon", "crosses itself");
    assertRefused(
        () -> Collider.polygon(points(0, 0, 9, 0, Double.NaN, 9)), "Point 2", "polygon", "NaN");
    assertRefused(() -> Collider.box(0, 4), "width", "box", "0.0");
    assertRefused(() -> Collider.capsule(4, Double.NaN), "height", "capsule", "NaN");
    assertRefused(() -> Collider.circle(-1), "radius", "-1.0");
    assertRefused(() -> Collider.edge(Vec.ONE, Vec.ONE), "edge", "two different points");
    assertRefused(() -> Collider.of(new Point(Vec.ZERO)), "point", "circle");
    assertRefused(() -> Collider.circle(1).translated(new Vec(0, Double.NaN)), "offset", "NaN");
  }

  @Test
  void aBadNumberIsRefusedWithTheNamesOfThePropertyAndTheEntity() {
    Stage stage = new Stage(Solver.ARCADE);
    Thing crate = stage.active(Collider.box(4, 4), 0, 0);
    crate.setName("crate");
    Body body = crate.body;
    Vec bad = new Vec(1, Double.NaN);

    assertRefused(() -> body.setVelocity(bad), "velocity", "\"crate\"", "NaN");
    assertRefused(() -> body.setAngularVelocity(Double.POSITIVE_INFINITY), "angular velocity");
    assertRefused(() -> body.setAcceleration(bad), "acceleration");
    assertRefused(() -> body.setGravity(bad), "gravity", "\"crate\"");
    assertRefused(() -> body.setGravityScale(Double.NaN), "gravity scale");
    assertRefused(() -> body.applyImpulse(bad), "impulse");
    assertRefused(() -> body.applyImpulse(Vec.ONE, bad), "point");
    assertRefused(() -> body.setMass(0), "mass", "above 0");
    assertRefused(() -> body.setFriction(-1), "friction");
    assertRefused(() -> body.setBounce(1.5), "bounce", "0 to 1");
    assertRefused(() -> body.setDrag(Double.NaN), "drag");
    assertRefused(() -> body.setMaxSlope(45), "maximum slope");
    assertRefused(() -> body.setStepHeight(-1), "step height");
    assertRefused(() -> stage.physics.setGravity(bad), "gravity", "scene");
    assertRefused(() -> stage.physics.raycast(bad, Vec.ZERO), "start", "ray");
    assertRefused(() -> new Entity().addComponent(body), "\"crate\"", "one of its own");
    assertThat(body.velocity()).isEqualTo(Vec.ZERO);
  }
}
