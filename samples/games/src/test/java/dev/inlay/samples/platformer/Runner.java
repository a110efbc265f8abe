package dev.inlay.samples.platformer;

import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import java.util.Comparator;
import java.util.function.BooleanSupplier;

/** Plays with the keys alone, as someone who knows the levels would. Places are in cells. */
record Runner(TestGame game) {
  static final int TILE = 16;

  Player player() {
    return game.find(Player.class);
  }

  Journey journey() {
    return ((Course) game.scene()).journey();
  }

  Runner until(BooleanSupplier condition) {
    game.advanceUntil(condition, Duration.ofSeconds(15));
    return this;
  }

  Runner arriveAt(String scene) {
    return until(() -> game.scene().name().equals(scene) && !game.engine().isSwitching());
  }

  Runner start() {
    arriveAt("title").game.press(Key.ENTER);
    return arriveAt("hills");
  }

  Runner runTo(double column) {
    game.hold(Key.RIGHT);
    until(() -> player().x() >= column * TILE).game.release(Key.RIGHT);
    return this;
  }

  Runner crawlTo(double column) {
    game.hold(Key.DOWN);
    runTo(column).game.release(Key.DOWN);
    return this;
  }

  Runner leapTo(double column) {
    game.hold(Key.SPACE).step();
    runTo(column).until(player().body()::isOnGround).game.release(Key.SPACE).step();
    return this;
  }

  Runner leapOverSnail() {
    Enemy snail =
        game.findAll(Enemy.class).stream()
            .filter(
                enemy ->
                    enemy.x() > player().x()
                        && enemy.graphics().currentName().orElseThrow().equals("snail"))
            .min(Comparator.comparingDouble(Enemy::x))
            .orElseThrow();
    game.hold(Key.RIGHT);
    return until(() -> snail.x() - player().x() < 24).leapTo(snail.x() / TILE + 1.8);
  }

  /** Waits at the bank for the platform that starts with its top left in a cell, and rides it. */
  Runner ride(int column, int row, int toColumn, int toRow) {
    runTo(column - 0.7)
        .until(() -> !isPlatformAt(column, row))
        .until(() -> isPlatformAt(column, row));
    return runTo(column + 1.5).until(() -> isPlatformAt(toColumn, toRow));
  }

  private boolean isPlatformAt(int column, int row) {
    return game.findAll(Platform.class).stream()
        .map(platform -> platform.body().bounds())
        .anyMatch(at -> Math.abs(at.x() - column * TILE) + Math.abs(at.y() - row * TILE) < 1);
  }

  Runner reachFirstLantern() {
    return runTo(16).leapOverSnail().runTo(29.5).leapTo(33.5).runTo(37).crawlTo(46).runTo(49);
  }

  Runner finishHills() {
    reachFirstLantern().ride(52, 11, 59, 11).runTo(64.8).leapTo(68.8).leapOverSnail();
    return runTo(75)
        .leapTo(77)
        .runTo(79.5)
        .leapTo(82.5)
        .runTo(83.8)
        .leapTo(87)
        .runTo(88.6)
        .leapTo(92)
        .runTo(101);
  }

  Runner finishRidge() {
    runTo(11)
        .leapOverSnail()
        .runTo(17.5)
        .leapTo(21.6)
        .runTo(22.6)
        .leapTo(25.8)
        .runTo(26.5)
        .leapTo(29);
    runTo(30.6).leapTo(34).runTo(35.5).leapTo(38.6).leapOverSnail().ride(47, 11, 47, 6);
    runTo(51.5).crawlTo(61).ride(73, 10, 80, 10);
    return runTo(86.5).crawlTo(95.5).leapOverSnail().runTo(103);
  }
}
