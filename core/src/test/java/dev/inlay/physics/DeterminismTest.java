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
          TILES,       ARCADE,    be8dc301, 42df1f1f
          SLOPES,      ARCADE,    20561b5f, 4b3fd417
          PLATFORMS,   ARCADE,    dbd2ec62, ea414b2a
          CROWD,       ARCADE,    bc8c3522, 2ad8e52d
          STACKS,      ARCADE,    a2c0303b, 5c29dc29
          CHILDREN,    ARCADE,    cd4dd215, 55cfbba1
          SENSORS,     ARCADE,    7a601bd5, ef30799b
          FAST_BODIES, ARCADE,    94d57044, ffab48e8
          TILES,       REALISTIC, c07d3a4a, 83a6b6d3
          SLOPES,      REALISTIC, 0a47cc55, fb051c51
          PLATFORMS,   REALISTIC, 9c07e524, 4f58e243
          CROWD,       REALISTIC, abd300cb, 3098d731
          STACKS,      REALISTIC, 66f26b0f, de6af6da
          CHILDREN,    REALISTIC, 905708b6, e545314e
          SENSORS,     REALISTIC, a98e6188, 454c754d
          FAST_BODIES, REALISTIC, 0787b5e9, 6a724dbb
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
