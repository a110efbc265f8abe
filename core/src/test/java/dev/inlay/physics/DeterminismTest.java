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
          PLATFORMS,   ARCADE,    94d1ef33, 0963f9a4
          CROWD,       ARCADE,    7bb69ecb, f3787d1b
          STACKS,      ARCADE,    99668274, 669cb1d6
          CHILDREN,    ARCADE,    c8eb77c9, d44eba1f
          SENSORS,     ARCADE,    7a601bd5, ef30799b
          FAST_BODIES, ARCADE,    09b06ce9, f703ab68
          TILES,       REALISTIC, 994aa686, e65dd422
          SLOPES,      REALISTIC, 4fdc8b2e, dccbe5c7
          PLATFORMS,   REALISTIC, e5ebc576, ae7f0ec0
          CROWD,       REALISTIC, ad4bf6a0, 12321a4c
          STACKS,      REALISTIC, f80c8930, 947ca2cb
          CHILDREN,    REALISTIC, 85152a4c, 862f3e9a
          SENSORS,     REALISTIC, c9835487, 00c8795b
          FAST_BODIES, REALISTIC, 8d51ed9b, 0f6a4503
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
