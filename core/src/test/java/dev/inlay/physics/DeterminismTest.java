package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.physics.SeededScene.Layout;
import dev.inlay.testing.TestGame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins the exact results of seeded scenes, which must be the same on every JVM. A hash shows that
 * results have changed, not that they are right. If a change is intended, copy the new row from the
 * failure into the table, and say in the commit message why the results differ.
 */
class DeterminismTest {
  private static final int STEPS = 300;

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      textBlock =
          """
          # scene,     solver,    motion,   events
          TILES,       ARCADE,    95210e52, 7844239b
          SLOPES,      ARCADE,    18957f47, a53c8e68
          PLATFORMS,   ARCADE,    baba692d, 98cae5b1
          CROWD,       ARCADE,    b975d3d8, c2a16f60
          STACKS,      ARCADE,    7d01b674, f52b852b
          CHILDREN,    ARCADE,    41f3f1b1, 04a8851b
          SENSORS,     ARCADE,    f4bfb2a2, 344ce095
          FAST_BODIES, ARCADE,    93c61918, 33f04c02
          TILES,       REALISTIC, 730612f3, b542ddc4
          SLOPES,      REALISTIC, cbe28238, ae881682
          PLATFORMS,   REALISTIC, 04026484, 0de90b62
          CROWD,       REALISTIC, 6bb8d3bd, 7f879ac9
          STACKS,      REALISTIC, f85bbc17, f1ed4706
          CHILDREN,    REALISTIC, 683fd3d4, 5c0b3019
          SENSORS,     REALISTIC, 5f656927, 328e4efe
          FAST_BODIES, REALISTIC, 029d436c, 908678b2
          """)
  void aSeededSceneGivesThePinnedMotionAndEvents(
      Layout layout, Solver solver, String motion, String events) {
    SeededScene scene = new SeededScene(layout, solver);
    Recording recording = scene.recording;
    try (TestGame game = TestGame.of(() -> scene)) {
      for (int i = 0; i < STEPS; i++) {
        game.step();
        recording.endStep();
      }

      assertThat(recording.eventCount()).as("events recorded").isGreaterThan(STEPS);
      assertThat(row(layout, solver, recording.motionHash(), recording.eventHash()))
          .as("the hashes on Java %s", Runtime.version())
          .isEqualTo(row(layout, solver, motion, events));
    }
  }

  private static String row(Layout layout, Solver solver, String motion, String events) {
    return "%-13s%-11s%s, %s".formatted(layout + ",", solver + ",", motion, events);
  }
}
