package dev.inlay.samples.dungeon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Label;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.TileMap;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DungeonTest {
  private final TestGame game = TestGame.of(Dungeon.game());
  private final Player player = game.find(Player.class);
  private final TileMap map = game.find(TileMap.class);

  @AfterEach
  void close() {
    game.close();
  }

  private List<String> texts() {
    return game.findAll(Label.class).stream().map(Label::text).toList();
  }

  private Goblin goblinIn(int x, int y) {
    return game.findAll(Goblin.class).stream()
        .filter(goblin -> goblin.position().distanceTo(map.centerOf(x, y)) < 8)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theKeyOpensTheVaultAndTheChestWinsTheGame() {
    int monsters = game.findAll(Monster.class).size();
    for (int frame = 0; frame < 60 * 60 && !player.hasWon(); frame++) {
      Explorer.steer(game, frame);
      game.step();
    }
    assertThat(player.hasKey()).isTrue();
    assertThat(texts()).contains("Treasure!");
    assertThat(game.findAll(Monster.class)).hasSizeLessThan(monsters);
  }

  @Test
  void withoutTheKeyTheDoorStaysShutAndSaysWhy() {
    game.hold(Key.DOWN).advance(Duration.ofSeconds(2));
    assertThat(player.y()).isLessThan(game.find(Door.class).y());
    assertThat(texts()).anyMatch(text -> text.startsWith("Locked."));
  }

  @Test
  void aGemIsCountedOnce() {
    player.teleport(map.centerOf(8, 7));
    game.hold(Key.RIGHT).advance(Duration.ofSeconds(1));
    assertThat(player.gems()).isEqualTo(1);
  }

  @Test
  void lavaBurnsThePlayerToTheEndAndSpaceStartsAgain() {
    player.teleport(map.centerOf(27, 13));
    game.hold(Key.LEFT)
        .advanceUntil(() -> player.health() == 0, Duration.ofSeconds(10))
        .release(Key.LEFT);
    assertThat(player.graphics().effects()).contains(Effect.grayscale());
    assertThat(texts()).contains("You fell");

    game.advance(Duration.ofMillis(1100)).press(Key.SPACE).advance(Duration.ofSeconds(1));
    assertThat(game.find(Player.class).health()).isEqualTo(Player.FULL_HEALTH);
  }

  @Test
  void aGoblinPatrolsFromBankToBankAndCannotBeKnockedIntoLava() {
    Goblin goblin = goblinIn(28, 13);
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    for (int frame = 0; frame < 9 * 60; frame++) {
      game.step();
      xs.accept(goblin.x());
    }
    assertThat(xs.getMin()).isBetween(27.0 * 16, 28.0 * 16);
    assertThat(xs.getMax()).isBetween(36.0 * 16, 37.0 * 16);

    MapTileLayer lava = map.tileLayer("Lava");
    goblin.teleport(map.centerOf(27, 13));
    goblin.emit(new Fighter.Blow(Vec.LEFT));
    game.step(10);
    assertThat(lava.tileAt(goblin.position())).isEmpty();
  }

  @Test
  void aSlimeComesOnlyOnceItSeesThePlayer() {
    Slime slime =
        game.findAll(Slime.class).stream()
            .filter(each -> each.position().equals(map.centerOf(29, 7)))
            .findFirst()
            .orElseThrow();
    game.advance(Duration.ofSeconds(1));
    assertThat(slime.position()).isEqualTo(map.centerOf(29, 7));
    player.teleport(map.centerOf(27, 4));
    game.advanceUntil(() -> player.health() < Player.FULL_HEALTH, Duration.ofSeconds(6));
    assertThat(slime.position()).isNotEqualTo(map.centerOf(29, 7));
  }
}
