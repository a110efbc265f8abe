package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Pictures;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import dev.inlay.image.Color;
import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawHooksTest {
  private final List<String> calls = new ArrayList<>();

  private final class Badge extends Actor {
    Badge() {
      super(new Vec(2, 1));
      graphics().use(Pictures.sprite("RR", "RR"));
    }

    @Override
    protected void onPreDraw(Draw draw) {
      calls.add("hook beneath");
      draw.fillRect(-2, -1, 4, 1, Color.BLUE);
    }

    @Override
    protected void onPostDraw(Draw draw) {
      calls.add("hook above");
      draw.fillRect(0, 0, 2, 1, Color.GREEN);
    }
  }

  @Test
  void theEngineTheSceneAndAnActorDrawAroundEachOtherWithEventsBeforeHooks() {
    EngineBuilder builder =
        Engine.builder()
            .resolution(4, 2)
            .background(Color.BLACK)
            .scene("only", () -> new Scene() {});
    try (TestGame game = TestGame.of(builder)) {
      Badge badge = game.scene().add(new Badge());
      badge.on(PreDraw.class, event -> calls.add("actor beneath"));
      badge.on(PostDraw.class, event -> calls.add("actor above"));
      game.scene().on(PreDraw.class, event -> calls.add("scene beneath"));
      game.scene().on(PostDraw.class, event -> calls.add("scene above"));
      game.engine().on(PreDraw.class, event -> calls.add("engine beneath"));
      game.engine().on(PostDraw.class, event -> calls.add("engine above"));
      game.step();
      assertThat(calls)
          .containsExactly(
              "engine beneath",
              "scene beneath",
              "actor beneath",
              "hook beneath",
              "actor above",
              "hook above",
              "scene above",
              "engine above");
      Pictures.assertShows(game.screenshot(), "BRRB", ".RGG");
    }
  }
}
