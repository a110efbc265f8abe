package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.physics.RandomLevel.Walker;
import dev.inlay.physics.Stage.Thing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plays seeded levels that combine features at random, and asserts the rules of docs/physics.md
 * after every step. {@code -Dinlay.seeds=N} plays more levels.
 */
class FeatureMixTest {
  private static final int SEEDS = Integer.getInteger("inlay.seeds", 40);
  private static final double SECONDS = 6;

  @ParameterizedTest
  @EnumSource
  void theRulesHoldInEveryStepOfEveryLevel(Solver solver) {
    List<String> broken = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Referee referee = new Referee(new RandomLevel(solver, seed));
      try {
        referee.playAndCheck();
      } catch (AssertionError e) {
        broken.add(
            "seed %d, step %d: %s"
                .formatted(seed, referee.step, e.getMessage().replace("\n", " ")));
      }
    }

    assertThat(broken).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theSameInputsGiveTheSameBits(Solver solver) {
    for (int seed = 0; seed < 5; seed++) {
      RandomLevel first = new RandomLevel(solver, seed);
      RandomLevel again = new RandomLevel(solver, seed);
      for (int step = 0; step < 200; step++) {
        first.play();
        again.play();
      }

      assertThat(positions(first)).isEqualTo(positions(again));
    }
  }

  private static List<Vec> positions(RandomLevel level) {
    return level.walkers.stream().map(walker -> walker.thing.transform().position()).toList();
  }

  /** Checks one level. */
  private static final class Referee {
    int step;
    private final RandomLevel level;
    private final Physics physics;

    /** How far a body may be inside a solid. */
    private final double sink;

    Referee(RandomLevel level) {
      this.level = level;
      physics = level.stage.physics;
      sink = physics.solver() == Solver.ARCADE ? 0.01 : 3;
      level.walkers.forEach(Referee::checkEvents);
    }

    void playAndCheck() {
      for (; step < SECONDS / level.stage.dt; step++) {
        List<Runnable> holds = new ArrayList<>();
        for (Walker walker : level.walkers) {
          level.ledges.forEach(ledge -> expectToBeHeld(walker, ledge, holds));
        }
        level.play();
        holds.forEach(Runnable::run);
        level.walkers.forEach(this::checkPlace);
        level.walkers.forEach(this::checkGround);
      }
      level.calmDown();
      level.stage.run(5);
      List<Vec> before = positions(level);
      level.stage.run(0.5);
      for (int i = 0; i < before.size(); i++) {
        checkRest(level.walkers.get(i), before.get(i));
      }
    }

    /** A start and an end take turns for each two simple bodies. */
    private static void checkEvents(Walker walker) {
      Set<Entity> touching = new HashSet<>();
      walker.thing.on(
          CollisionStart.class,
          start -> {
            if (start.contact().otherBody().type() == BodyType.ACTIVE) {
              assertThat(touching.add(start.other())).as("no second start").isTrue();
            }
          });
      walker.thing.on(
          CollisionEnd.class,
          end -> {
            if (end.contact().otherBody().type() == BodyType.ACTIVE) {
              assertThat(touching.remove(end.other())).as("a start before the end").isTrue();
            }
          });
    }

    /** A one-way platform holds a body that was above it, unless the body drops through. */
    private void expectToBeHeld(Walker walker, Thing ledge, List<Runnable> holds) {
      if (isOver(walker, ledge) && depthIn(walker, ledge) <= Math.min(sink, 0.2)) {
        holds.add(
            () -> {
              if (isOver(walker, ledge) && !walker.dropped) {
                assertThat(depthIn(walker, ledge))
                    .as("%s in a one-way platform", walker.thing)
                    .isLessThanOrEqualTo(sink);
              }
            });
      }
    }

    /** Near an end, a body may go around the platform within one step. */
    private static boolean isOver(Walker walker, Thing ledge) {
      return Math.abs(walker.thing.x() - ledge.x()) < RandomLevel.LEDGE_WIDTH / 2 - 12;
    }

    private static double depthIn(Walker walker, Thing ledge) {
      return walker.thing.body.bounds().bottom() - (ledge.y() - RandomLevel.LEDGE_THICKNESS / 2);
    }

    /** No body passes the thinnest wall or enters a solid. */
    private void checkPlace(Walker walker) {
      Thing thing = walker.thing;
      assertThat(RandomLevel.ROOM.contains(Vec.of(thing.x(), thing.y())))
          .as("%s in the room", thing)
          .isTrue();
      if (physics.solver() == Solver.REALISTIC && walker.sinceResize < 0.25) {
        // This solver pushes a body that has grown out of a solid over several steps.
        return;
      }
      // Every figure holds a circle of its own width at each end.
      double scale = thing.transform().scale().y();
      double offset = (walker.figure.height / 2 - 6) * scale;
      for (double y : new double[] {thing.y() - offset, thing.y() + offset}) {
        Circle core = new Circle(Vec.of(thing.x(), y), 6 * scale - sink);
        assertThat(physics.overlapping(core, level.solids::contains))
            .as("the solids that %s is in", thing)
            .isEmpty();
      }
    }

    /** A body that is on the ground has gravity, and its ground is there. */
    private void checkGround(Walker walker) {
      Body body = walker.thing.body;
      if (body.isOnGround()) {
        assertThat(physics.gravity().times(body.gravityScale()).length())
            .as("the gravity of %s on the ground", walker.thing)
            .isPositive();
        // The realistic solver reports a contact that the body bounced or slid off in the step.
        double reach = 1 + (physics.solver() == Solver.ARCADE ? 0 : 3000 * level.stage.dt);
        assertThat(physics.overlapping(body.bounds().grown(reach)))
            .as("what is near %s on the ground", walker.thing)
            .contains(body.ground().orElseThrow());
      }
    }

    /** Left alone, every body comes to rest on something. */
    private void checkRest(Walker walker, Vec before) {
      Thing thing = walker.thing;
      checkPlace(walker);
      if (physics.solver() == Solver.ARCADE) {
        assertThat(thing.body.isOnGround()).as("%s on the ground at the end", thing).isTrue();
      }
      assertThat(thing.transform().position().distanceTo(before))
          .as("the creeping of %s", thing)
          .isLessThan(physics.solver() == Solver.ARCADE ? 0.05 : 1);
    }
  }
}
