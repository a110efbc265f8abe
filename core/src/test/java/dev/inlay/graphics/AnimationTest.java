package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Animation.Strategy;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnimationTest {
  private static final Duration TENTH = Duration.ofMillis(100);

  private final World world = new World();
  private final Entity entity = world.add(new Entity());
  private final Graphics graphics = new Graphics();
  private final Animation three = Animation.of(TENTH, sprite("R"), sprite("G"), sprite("B"));
  private final List<String> heard = new ArrayList<>();

  @BeforeEach
  void listen() {
    RenderWorld.install(world);
    entity.addComponent(graphics);
    entity.on(Animation.FrameShown.class, event -> heard.add(Integer.toString(event.frame())));
    entity.on(Animation.Looped.class, event -> heard.add("loop"));
    entity.on(Animation.Ended.class, event -> heard.add("end"));
  }

  private String play(double seconds) {
    heard.clear();
    world.update(seconds);
    return String.join(" ", heard);
  }

  private static SpriteSheet.Builder fourFrames() {
    return SpriteSheet.builder().grid(image("RR__GG__BB__YY__"), 4, 1, TENTH);
  }

  @Test
  void eachStrategyReportsEveryFrameOfALongStep() {
    graphics.use(three);
    assertThat(play(0.65)).isEqualTo("0 1 2 loop 0 1 2 loop 0");
    graphics.use(three.withStrategy(Strategy.PING_PONG));
    assertThat(play(0.65)).isEqualTo("0 1 2 loop 1 0 loop 1 2");
    graphics.use(three.withStrategy(Strategy.FREEZE));
    assertThat(play(0.65)).isEqualTo("0 1 2 end");
    assertThat(graphics.drawable.shown).isSameAs(three.frames().get(2).graphic());
    graphics.use(three.withStrategy(Strategy.END));
    assertThat(play(0.65)).isEqualTo("0 1 2 end");
    assertThat(graphics.bounds()).isEmpty();
    assertThat(graphics.playhead().isEnded()).isTrue();
    assertThat(play(1)).isEmpty();
  }

  @Test
  void framesKeepTheirOwnDurationsWithoutDriftForAnHour() {
    graphics.use(
        Animation.of(
            List.of(
                new Animation.Frame(sprite("R"), Duration.ofMillis(70)),
                new Animation.Frame(sprite("G"), Duration.ofMillis(180)))));
    for (long step = 1; step <= 60 * 3600; step++) {
      play(1.0 / 60);
      int expected = step * 1000 % (250 * 60) < 70 * 60 ? 0 : 1;
      if (graphics.playhead().frame() != expected) {
        throw new AssertionError("The wrong frame shows in step " + step);
      }
    }
  }

  @Test
  void anAnimationDrawnByTimeAgreesWithAPlayhead() {
    for (Strategy strategy : Strategy.values()) {
      for (int repeat = 0; repeat < 4; repeat++) {
        Animation animation = three.withStrategy(strategy).withRepeat(repeat);
        graphics.use(animation);
        for (int step = 1; step < 30; step++) {
          play(0.05);
          assertThat(animation.graphicAt(step * 0.05))
              .as("%s, %s passes, step %s", strategy, repeat, step)
              .isSameAs(graphics.drawable.shown);
        }
      }
    }
  }

  @Test
  void entitiesThatShareAnAnimationHaveTheirOwnPlayheads() {
    Graphics other = new Graphics(three);
    world.add(new Entity()).addComponent(other);
    play(0.1);
    graphics.use(three);
    other.playhead().setSpeed(0.5);
    play(0.2);
    assertThat(List.of(graphics.playhead().frame(), other.playhead().frame()))
        .containsExactly(2, 2);
    play(0.1);
    assertThat(List.of(graphics.playhead().frame(), other.playhead().frame()))
        .containsExactly(0, 2);
  }

  @Test
  void aPlayheadReversesPausesAndJumps() {
    Playhead playhead = graphics.playhead();
    graphics.use(three.withStrategy(Strategy.FREEZE));
    playhead.setReversed(true);
    assertThat(play(0.35)).isEqualTo("2 1 0 end");
    playhead.setReversed(false);
    assertThat(play(0.15)).isEqualTo("0 1");
    playhead.pause();
    assertThat(play(9)).isEmpty();
    playhead.resume();
    assertThat(play(0.05)).isEqualTo("2");
    playhead.goTo(1);
    assertThat(play(0.1)).isEqualTo("1 2");
    playhead.restart();
    assertThat(play(0.01)).isEqualTo("0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> playhead.goTo(3))
        .withMessage("The frame number must be from 0 to 2, but is 3.");
  }

  @Test
  void aPausedSceneHoldsItsAnimationsExceptThoseThatOptOut() {
    graphics.use(three);
    world.setPaused(true);
    assertThat(play(0.1)).isEmpty();
    entity.setPausable(false);
    assertThat(play(0.1)).isEqualTo("0 1");
  }

  @Test
  void anEntityThatLeavesAndComesBackIsSteppedOnce() {
    graphics.use(three);
    entity.kill();
    world.settle();
    world.add(entity);
    assertThat(play(0.1)).isEqualTo("0 1");
  }

  @Test
  void aHandlerMaySwitchToAnotherAnimation() {
    graphics.add("attack", three.withRepeat(1));
    graphics.add("idle", three.reversed());
    entity.on(Animation.Ended.class, event -> graphics.play("idle"));
    graphics.play("attack");
    assertThat(play(5)).isEqualTo("0 1 2 end");
    assertThat(graphics.currentName()).contains("idle");
    assertThat(graphics.drawable.shown).isSameAs(three.frames().get(2).graphic());
  }

  @Test
  void aTagPlaysTheSequenceThatItsSheetGives() {
    for (Tag.Direction direction : Tag.Direction.values()) {
      for (int repeat = 1; repeat < 5; repeat++) {
        Tag tag = Tag.of("run", 1, 3).withDirection(direction).withRepeat(repeat);
        List<Integer> played = new ArrayList<>();
        var listener =
            entity.on(
                Animation.FrameShown.class, e -> played.add(e.animation().sheetFrame(e.frame())));
        graphics.use(fourFrames().tag(tag).build());
        assertThat(play(9)).endsWith("end");
        assertThat(played).as("%s", tag).isEqualTo(tag.sequence());
        listener.cancel();
      }
    }
  }

  @Test
  void playingWhatAlreadyPlaysDoesNotRestartIt() {
    SpriteSheet sheet = fourFrames().tag(Tag.of("idle", 0, 0)).tag(Tag.of("run", 1, 3)).build();
    graphics.use(sheet);
    assertThat(graphics.currentName()).contains("idle");
    graphics.play("run");
    play(0.1);
    graphics.use(sheet);
    graphics.play("run");
    assertThat(play(0.1)).isEqualTo("2");
    entity.setName("hero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graphics.play("ran"))
        .withMessage("No graphic or tag \"ran\" in Entity \"hero\" #1. Available: idle, run.");
  }

  @Test
  void aSliceFollowsTheFrameTheAnchorAndTheFlip() {
    Slice hit = Slice.of("hit", List.of(Slice.Key.of(2, new Rect(3, 0, 1, 1))));
    graphics.use(fourFrames().tag(Tag.of("swing", 1, 2)).slice(hit).build());
    assertThat(graphics.slice("hit")).isEmpty();
    play(0.1);
    assertThat(graphics.slice("hit")).contains(new Rect(1, -0.5, 1, 1));
    graphics.setFlipX(true);
    assertThat(graphics.slice("hit")).contains(new Rect(-2, -0.5, 1, 1));
  }

  @Test
  void aFrameThatTakesNoTimeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Animation.of(Duration.ZERO, sprite("R")))
        .withMessageContaining("must be above 0");
  }
}
