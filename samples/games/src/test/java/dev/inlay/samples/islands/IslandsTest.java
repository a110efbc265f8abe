package dev.inlay.samples.islands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Label;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.MapTile;
import dev.inlay.tilemap.TileMap;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IslandsTest {
  private final TestGame game = TestGame.of(Islands.game());
  private final Ship ship = game.find(Ship.class);
  private final TileMap map = game.find(TileMap.class);

  @AfterEach
  void close() {
    game.close();
  }

  private Wildfire wildfire() {
    return game.scene().world().service(Wildfire.class);
  }

  private void jumpTo(Vec place) {
    ship.teleport(place);
    game.scene().camera().setPosition(place);
    game.step();
  }

  private List<String> texts() {
    return game.findAll(Label.class).stream().map(Label::text).toList();
  }

  private List<MapTile> tiles(String prefix) {
    return map.findTiles(tile -> tile.className().startsWith(prefix));
  }

  @Test
  void theShipTurnsAndThrustTakesItFasterAlongItsHeading() {
    game.hold(Key.RIGHT).advance(Duration.ofMillis(500)).release(Key.RIGHT);
    game.advance(Duration.ofSeconds(3));
    double cruising = ship.velocity().length();
    game.hold(Key.UP).advance(Duration.ofSeconds(3));
    assertThat(ship.velocity().angle()).isCloseTo(1.6, within(0.1));
    assertThat(ship.velocity().length()).isGreaterThan(2 * cruising);
  }

  @Test
  void pouringOnFiresSavesTreesAndChangesTheirTiles() {
    for (int frame = 0; frame < 60 * 8; frame++) {
      Patrol.steer(game, frame);
      game.step();
    }
    assertThat(wildfire().saved()).isPositive();
    assertThat(tiles("soaked")).hasSize(wildfire().saved());
    assertThat(ship.tank()).isLessThan(1);
  }

  @Test
  void anEmptyTankFillsOverTheSea() {
    game.hold(Key.SPACE).advance(Duration.ofSeconds(4)).release(Key.SPACE);
    assertThat(ship.tank()).isZero();
    assertThat(texts()).anyMatch(text -> text.startsWith("Empty!"));
    game.advanceUntil(() -> ship.tank() > 0, Duration.ofSeconds(20));
    assertThat(game.find(Terrain.class).isSea(ship.position())).isTrue();
  }

  @Test
  void landIsLaidAheadClearedBehindAndTheSameOnReturn() {
    Vec home = ship.position();
    Vec wood = home.plus(14 * Terrain.CELL, 0);
    Terrain terrain = game.find(Terrain.class);
    terrain.change(terrain.cellAt(wood), "stump");
    List<String> before = map.tilesAt(wood).stream().map(t -> t.tile().className()).toList();
    assertThat(before).containsExactly("stump", "grass15", "sand15", "shallows15");

    jumpTo(home.plus(-1e5, 1e5));
    assertThat(map.tilesAt(wood)).isEmpty();
    assertThat(tiles("sand")).isNotEmpty().hasSizeLessThanOrEqualTo(7 * 7 * 16 * 16);

    jumpTo(home);
    assertThat(map.tilesAt(wood)).map(t -> t.tile().className()).isEqualTo(before);
  }

  @Test
  void firesLeftToBurnEndTheGameAndSpaceStartsAnother() {
    game.hold(Key.LEFT);
    game.advanceUntil(() -> wildfire().lost() == Wildfire.TREES_TO_LOSE, Duration.ofMinutes(2));
    game.advance(Duration.ofSeconds(2));
    assertThat(texts()).contains("The fire wins", "You saved 0 trees");
    game.press(Key.SPACE).advance(Duration.ofSeconds(1));
    assertThat(game.find(Ship.class)).isNotSameAs(ship);
    assertThat(wildfire().lost()).isZero();
  }
}
