package dev.inlay.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.support.PluginProject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever a plugin did to the engine before its {@code install} threw is undone. */
class FailedInstallTest extends PluginFixture {
  private static final String THROW = "throw new IllegalStateException(\"no settings\");";
  private static final String EFFECT = "\"vec4 apply(vec4 c, float a, vec4 p) { return c; }\"";

  private static PluginProject failingAfter(String statements) {
    return plugin("broken").install(statements + THROW);
  }

  @EachWay
  void itsHandlersAndCallbacksNeverRun(Way way) throws IOException {
    Engine engine =
        start(
            way,
            failingAfter(
                """
                for (var source : List.of(engine, engine.input(), engine.screen(), engine.audio(), engine.loader(), bus)) {
                  source.on(Object.class, event -> say(event));
                  source.once(Object.class, event -> say(event));
                }
                engine.input().bind("jump", Key.SPACE);
                engine.input().onPressed("jump", () -> say("jump"));
                engine.input().bindWhen("chord", input -> { say("chord"); return true; });
                engine.after(Duration.ZERO, FramePhase.BEFORE_FRAME, () -> say("later"));
                """),
            plugin("sound").install("bus.on(String.class, word -> say(word));"));

    game.press(Key.SPACE).step(2);
    engine.screen().setResolution(10, 10);
    engine.audio().emit("voice");
    engine.loader().emit("loaded");
    bus.emit("for the other plugin");
    engine.close();

    assertThat(SAID).containsExactly("for the other plugin");
    assertThat(info("broken").reason())
        .contains("It failed to install: no settings (java.lang.IllegalStateException).");
  }

  @EachWay
  void itsScenesEffectsActionsSoundsAndLoadsAreGone(Way way) throws IOException {
    Engine engine =
        start(
            gameWith(
                    way,
                    plugin("a-sound-one")
                        .install(
                            "engine.addScene(\"kept\", Scene::new); engine.input().bind(\"fire\", Key.F);"),
                    failingAfter(
                        """
                        engine.addScene("shop", Scene::new);
                        engine.removeScene("main");
                        engine.addScene("main", () -> null);
                        engine.goTo("shop");
                        engine.effects().register("glow", %s);
                        engine.postProcessors().add(Material.of("blur", "vec4 shade(vec2 uv) { return vec4(1.0); }"));
                        engine.input().unbind("fire");
                        engine.input().bind("fire", Key.G);
                        engine.input().bind("cheat", Key.C);
                        engine.input().setStrength("fire", 1);
                        engine.input().inject().hold(Key.C);
                        var beep = dev.inlay.audio.Sound.of(8000, 1, new short[80]);
                        engine.audio().addChannel("radio").add("beep", beep);
                        engine.audio().loop(beep);
                        engine.loader().load(Assets.text("absent.txt"));
                        """
                            .formatted(EFFECT)))
                .scene("main", Scene::new));
    game.step();

    assertThat(engine.sceneNames()).containsExactly("main", "kept");
    assertThat(engine.scene().name()).isEqualTo("main");
    assertThat(engine.effects().names()).doesNotContain("glow");
    assertThat(engine.postProcessors().materials()).isEmpty();
    assertThat(engine.input().actions()).containsExactly("fire");
    assertThat(engine.input().bindings("fire")).containsExactly(Key.F);
    assertThat(engine.input().isHeld("fire")).isFalse();
    assertThat(engine.input().isHeld(Key.C)).isFalse();
    assertThat(engine.audio().channels()).isEmpty();
    assertThat(engine.audio().findSound("beep")).isEmpty();
    assertThat(engine.audio().voices()).isEmpty();
    assertThat(engine.loader().resources()).isEmpty();
    assertThat(info("broken").reason()).get().asString().contains("no settings");
  }

  @EachWay
  void whatItSetIsAsItWas(Way way) throws IOException {
    Engine engine =
        start(
            gameWith(
                    way,
                    failingAfter(
                        """
                        engine.setTimeScale(0);
                        engine.setPaused(true);
                        engine.setDebugOverlayShown(true);
                        engine.setClock(new TestClock());
                        engine.screen().setTitle("modded");
                        engine.screen().setResolution(1, 1);
                        engine.screen().setWindowSize(7, 7);
                        engine.screen().setDisplayMode(DisplayMode.FILL);
                        engine.screen().setCursorVisible(false);
                        engine.audio().setVolume(0);
                        engine.audio().setMuted(true);
                        engine.audio().pause();
                        engine.input().gamepad(0).setDeadZone(0.9);
                        engine.input().setEnabled(false);
                        engine.close();
                        """))
                .title("plain")
                .resolution(320, 180));
    game.step(3);

    assertThat(engine.isRunning()).isTrue();
    assertThat(engine.stats().frames()).isEqualTo(3);
    assertThat(List.of(engine.timeScale(), engine.audio().volume())).containsOnly(1.0);
    assertThat(
            List.of(
                engine.isPaused(),
                engine.isDebugOverlayShown(),
                engine.audio().isMuted(),
                engine.audio().isPaused()))
        .containsOnly(false);
    assertThat(List.of(engine.screen().isCursorVisible(), engine.input().isEnabled()))
        .containsOnly(true);
    assertThat(engine.screen().title()).isEqualTo("plain");
    assertThat(List.of(engine.screen().resolution(), engine.screen().windowSize()))
        .containsOnly(Vec.of(320, 180));
    assertThat(engine.input().gamepad(0).deadZone()).isEqualTo(0.05);
    assertThat(info("broken").reason()).get().asString().contains("no settings");
  }

  @Test
  void itsOwnFilesAreGone() throws IOException {
    start(Way.DROPPED_IN, failingAfter("").file("broken/a.txt", "a"));

    assertThatThrownBy(() -> text("broken/a.txt")).hasMessageContaining("was not found");
  }

  @EachWay
  void anExceptionFromTheGamesOwnExtensionStillReachesTheGame(Way way) throws IOException {
    EngineBuilder options =
        gameWith(way, plugin("mod").install("")).extension(engine -> Integer.parseInt("x"));

    assertThatThrownBy(() -> start(options))
        .isInstanceOf(NumberFormatException.class)
        .hasNoSuppressedExceptions();
  }
}
