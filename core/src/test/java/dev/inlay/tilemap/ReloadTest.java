package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static dev.inlay.tilemap.Art.level;
import static dev.inlay.tilemap.Art.object;
import static dev.inlay.tilemap.Art.objects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.camera.Camera;
import dev.inlay.camera.internal.SceneCamera;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.CellArea;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.tilemap.SpawnersTest.Thing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReloadTest {
  private static final Level BEFORE =
      level(
          TileLayer.builder("ground")
              .fill(new CellArea(0, 0, 2, 1), TILES.tile(0))
              .set(1, 0, TILES.tile(3))
              .build(),
          objects(
                  "things",
                  object(1, "Player").name("player"),
                  object(2, "Coin").name("old coin"),
                  object(3, "").name("tree").tile(TILES.tile(1)))
              .build());
  private static final Level AFTER =
      level(
          TileLayer.builder("sky").build(),
          TileLayer.builder("ground")
              .fill(new CellArea(0, 0, 5, 1), TILES.tile(2))
              .set(1, 0, TILES.tile(3))
              .build(),
          objects(
                  "things",
                  object(1, "Player").name("player").position(9, 9),
                  object(4, "Coin").name("new coin"),
                  object(3, "").name("tree").tile(TILES.tile(1)).position(40, 0))
              .build(),
          TileLayer.builder("roof").build());

  private final World world = new World();
  private final TileMap map =
      world.add(
          new TileMap(
              BEFORE,
              Spawners.create()
                  .on("Player", Thing::new)
                  .on("Coin", Thing::new)
                  .onTile(3, Thing::new)));

  @Test
  void tilesSwapBehindTheHandlesThatAGameHoldsAndKeepItsSettings() {
    MapTileLayer ground = map.tileLayer("ground");
    ground.setSolid(true);
    ground.setOpacity(0.5);
    map.reload(BEFORE, AFTER);

    assertThat(map.tileLayer("ground")).isSameAs(ground);
    assertThat(ground.tileAt(4, 0).orElseThrow().tile()).isEqualTo(TILES.tile(2));
    assertThat(ground.hasTile(1, 0)).as("the cell that became an entity").isFalse();
    assertThat(List.of(ground.isSolid(), ground.opacity())).containsExactly(true, 0.5);
  }

  @Test
  void thePlayerStaysWhereItWasAndAtItsLayersDepthWhileScenerySwaps() {
    Thing player = map.object("player").entity(Thing.class);
    player.transform().setPosition(77, 5);
    map.reload(BEFORE, AFTER);
    world.update(0);

    assertThat(map.object("player").entity(Thing.class)).isSameAs(player);
    assertThat(player.transform().position()).isEqualTo(Vec.of(77, 5));
    assertThat(player.transform().z()).isEqualTo(map.layer("things").z()).isEqualTo(-2);
    assertThat(world.findAll("tree"))
        .extracting(tree -> tree.transform().x())
        .containsExactly(48.0);
    assertThat(world.findAll("old coin")).hasSize(1);
    assertThat(world.findAll("new coin")).isEmpty();
  }

  @Test
  void theEventLetsAGameRespawnAllButThePlayer() {
    Thing player = map.object("player").entity(Thing.class);
    map.on(
        TileMap.Reloaded.class,
        event -> event.map().respawn(object -> !object.className().equals("Player")));
    map.reload(BEFORE, AFTER);
    world.update(0);

    assertThat(world.entities())
        .extracting(Entity::name)
        .filteredOn(name -> !name.isEmpty())
        .containsExactlyInAnyOrder("player", "new coin", "tree");
    assertThat(player.isAlive()).isTrue();
  }

  @Test
  void respawningBringsBackWhatWasKilled() {
    map.spawned(Thing.class).forEach(Entity::kill);
    world.update(0);
    map.respawn();

    assertThat(map.spawned(Thing.class)).hasSize(3);
  }

  @Test
  void aRespawnThatFailsLeavesTheEntitiesAsTheyWere() {
    List<String> broken = new ArrayList<>();
    Spawners.Spawner fussy =
        at -> {
          if (broken.contains(at.name())) {
            throw new IllegalStateException("no");
          }
          return new Thing(at);
        };
    World other = new World();
    TileMap shown =
        other.add(new TileMap(BEFORE, Spawners.create().on("Player", fussy).on("Coin", fussy)));
    other.update(0);
    List<Entity> entities = other.entities();
    List<Thing> things = shown.spawned(Thing.class);
    broken.add("old coin");

    assertThatThrownBy(shown::respawn).isInstanceOf(SpawnException.class);
    other.update(0);
    assertThat(other.entities()).isEqualTo(entities);
    assertThat(shown.spawned(Thing.class)).hasSize(2).isEqualTo(things);
  }

  @Test
  void aCameraThatWasBoundToTheMapFollowsItsNewSize() {
    Camera camera = new SceneCamera(() -> new Rect(0, 0, 8, 8));
    world.provide(Camera.class, camera);
    camera.setBounds(map.bounds());
    map.reload(BEFORE, AFTER);

    assertThat(camera.bounds()).contains(new Rect(0, 0, 80, 16));
  }

  @Test
  void anotherLevelsReloadIsIgnored() {
    List<Object> events = new ArrayList<>();
    map.on(TileMap.Reloaded.class, events::add);
    map.reload(AFTER, level());

    assertThat(map.level()).isSameAs(BEFORE);
    assertThat(events).isEmpty();
  }

  @Test
  void twoHundredReloadsLeaveAsManyEntitiesAsBefore() {
    world.update(0);
    int entities = world.size();
    map.on(TileMap.Reloaded.class, event -> map.respawn());
    for (int i = 0; i < 100; i++) {
      map.reload(BEFORE, AFTER);
      map.reload(AFTER, BEFORE);
      world.update(0);
    }

    assertThat(world.size()).isEqualTo(entities);
  }
}
