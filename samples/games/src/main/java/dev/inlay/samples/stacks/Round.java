package dev.inlay.samples.stacks;

import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.Trigger;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.input.Pointer;
import dev.inlay.level.Level;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.Solver;
import dev.inlay.resource.Resource;
import dev.inlay.tiled.Tiled;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import java.time.Duration;
import java.util.List;

/** One level, and the rules of the game. */
final class Round extends Scene {
  private static final int POINTS_FOR_A_SPARE_BALL = 150;
  private static final double LONGEST_WAIT = 8;
  private static final TextStyle PLAIN =
      TextStyle.of(Font.pixel()).withColor(Color.rgb(0xfff9ee)).withOutline(Stacks.INK, 1);
  private static final TextStyle HEADING =
      PLAIN.withSize(20).withColor(Color.rgb(0xffc845)).withOutline(Stacks.INK, 2);
  private static final Particles SPRAY =
      Particles.builder()
          .direction(-Math.PI / 2, 0.9)
          .speed(60, 150)
          .acceleration(new Vec(0, 500))
          .life(Duration.ofMillis(300), Duration.ofMillis(550))
          .size(2, 3)
          .color(Color.WHITE, Color.rgb(0x8fd3f4))
          .build();

  private final Kit kit = new Kit(this);
  private final Resource<Level> level;
  private final int number;
  private final Label status = add(new Label("", new Vec(8, 6), PLAIN));
  private int scoreAtStart;
  private int score;
  private double sinceShot;
  private boolean over;

  Round(int number) {
    this.number = number;
    level = load(Tiled.map("stacks/bay" + number + ".tmx"));
  }

  int score() {
    return score;
  }

  @Override
  protected void onInitialize() {
    physics().setSolver(Solver.REALISTIC);
    physics().setGravity(new Vec(0, 500));
    TileMap map =
        add(
            level.get(),
            Spawners.create()
                .on("Cannon", at -> new Cannon(at.position(), kit))
                .on("Bridge", at -> bridge(at.bounds()))
                .on("WreckingBall", at -> wreckingBall(at.bounds()))
                .on("Sea", at -> sea(at.bounds()))
                .on(
                    "Block",
                    Block.Make.class,
                    (at, make) -> new Block(at.position(), at.collider(), make.kind(), kit)));
    camera().setPosition(new Vec(Stacks.WIDTH / 2.0, Stacks.HEIGHT / 2.0));
    Cannon cannon = map.spawned(Cannon.class).get(0);
    input()
        .on(
            Pointer.Down.class,
            down -> {
              if (!over && cannon.balls() > 0) {
                cannon.fireAt(down.worldPosition());
                sinceShot = 0;
              }
            });
    every(Duration.ofMillis(100), () -> judge(cannon));
    add(new Label("F3: see what physics sees", new Vec(Stacks.WIDTH - 8, 6), PLAIN))
        .graphics()
        .setAnchor(Vec.RIGHT);
    announce("Sink the gold!")
        .actions()
        .delay(Duration.ofSeconds(2))
        .fadeTo(0, Duration.ofMillis(400))
        .die();
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    scoreAtStart = change.findData(Integer.class).orElse(0);
    score = scoreAtStart;
  }

  @Override
  protected void onPreUpdate(double dt) {
    sinceShot += dt;
  }

  /** It runs from the top left of its object to the bottom right. */
  private RopeBridge bridge(Rect area) {
    return new RopeBridge(new Vec(area.x(), area.y()), new Vec(area.width(), area.height()), kit);
  }

  /** It hangs from the top of its object to the bottom. */
  private WreckingBall wreckingBall(Rect area) {
    return new WreckingBall(new Vec(area.center().x(), area.y()), area.height(), kit);
  }

  private Trigger sea(Rect area) {
    Trigger sea = new Trigger(area);
    sea.on(
        Trigger.Entered.class,
        entered -> {
          if (entered.entity() instanceof Block block) {
            sink(block, area.y() - 12);
          }
        });
    return sea;
  }

  private void sink(Block block, double surface) {
    score += block.kind.points;
    audio().play((block.kind == Block.Kind.GOLD ? kit.chime : kit.splash).get());
    add(ParticleEmitter.oneShot(new Vec(block.x(), surface), SPRAY, 14)).transform().setZ(10);
    block.body().setDrag(6);
    block.actions().fadeTo(0, Duration.ofMillis(500)).die();
  }

  private void judge(Cannon cannon) {
    List<Block> blocks = findAll(Block.class);
    long gold = blocks.stream().filter(block -> block.kind == Block.Kind.GOLD).count();
    boolean settled =
        sinceShot > LONGEST_WAIT || blocks.stream().allMatch(block -> block.body().isAsleep());
    if (!over && gold == 0) {
      score += cannon.balls() * POINTS_FOR_A_SPARE_BALL;
      boolean last = number == Stacks.ROUNDS;
      finish(
          last ? "All sunk!\nYou scored " + score : "Sunk!",
          last ? 1 : number + 1,
          last ? 0 : score);
    } else if (!over && cannon.balls() == 0 && settled) {
      finish("Out of cannonballs", number, scoreAtStart);
    }
    status.setText(
        "Bay %d   Balls %d   Gold %d   Score %d".formatted(number, cannon.balls(), gold, score));
  }

  private void finish(String words, int nextRound, int carriedScore) {
    over = true;
    announce(words);
    after(
        Duration.ofSeconds(nextRound < number ? 5 : 2),
        () -> (nextRound == number ? restart() : goTo("bay" + nextRound)).carry(carriedScore));
  }

  private Label announce(String words) {
    Label banner =
        add(new Label(words, new Vec(Stacks.WIDTH / 2.0, 30), HEADING.withAlign(TextAlign.CENTER)));
    banner.graphics().setAnchor(new Vec(0.5, 0));
    return banner;
  }
}
