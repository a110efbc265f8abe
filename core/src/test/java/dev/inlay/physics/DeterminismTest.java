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
          TILES,       ARCADE,    85c5e2d8, 1b38eaf2
          SLOPES,      ARCADE,    6f683e43, cb31efef
          PLATFORMS,   ARCADE,    908ae680, 860ce166
          CROWD,       ARCADE,    bc8c3522, 2ad8e52d
          STACKS,      ARCADE,    99668274, 669cb1d6
          CHILDREN,    ARCADE,    c8eb77c9, d44eba1f
          SENSORS,     ARCADE,    7a601bd5, ef30799b
          FAST_BODIES, ARCADE,    1c623c7b, a7629030
          TILES,       REALISTIC, cb544a71, 11dab98e
          SLOPES,      REALISTIC, f142632b, fb051c51
          PLATFORMS,   REALISTIC, c03de130, 4f58e243
          CROWD,       REALISTIC, abd300cb, 3098d731
          STACKS,      REALISTIC, c82de6dd, de6af6da
          CHILDREN,    REALISTIC, 905708b6, e545314e
          SENSORS,     REALISTIC, d28ea8d3, 73016c73
          FAST_BODIES, REALISTIC, 9b6a4ec6, 6a724dbb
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
