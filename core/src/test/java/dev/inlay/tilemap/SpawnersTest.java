package dev.inlay.tilemap;

import static dev.inlay.tilemap.Art.TILES;
import static dev.inlay.tilemap.Art.level;
import static dev.inlay.tilemap.Art.object;
import static dev.inlay.tilemap.Art.objects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Polyline;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.level.Cell;
import dev.inlay.level.Flip;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.SourcePlace;
import dev.inlay.level.TileLayer;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpawnersTest {
  static final class Thing extends Entity {
    Thing(MapObject at) {
      transform().setPosition(at.position());
    }
  }

  private final List<String> log = new ArrayList<>();

  private Spawners.Spawner logging(String rule) {
    return at -> {
      log.add(rule + " " + at.data().id());
      return new Thing(at);
    };
  }

  @Test
  void objectsAreChosenByClassNameTileLayerOrPredicateAndTheFirstRuleWins() {
    Level level =
        level(
            objects(
                    "a",
                    object(1, "Coin").name("boss"),
                    object(2, "").name("boss"),
                    object(3, "").tile(TILES.tile(2)),
                    object(4, "").property("hp", 1),
                    object(5, "coin"))
                .build(),
            GroupLayer.builder("enemies").layer(objects("flying", object(6, "")).build()).build());
    new TileMap(
        level,
        Spawners.create()
            .on("Coin", logging("class"))
            .onName("boss", logging("name"))
            .onTile("another", 2, logging("wrong tileset"))
            .onTile("plain", 2, logging("tile"))
            .when(at -> at.properties().has("hp"), logging("predicate"))
            .onLayer("enemies", logging("layer")));

    assertThat(log).containsExactly("class 1", "name 2", "tile 3", "predicate 4", "layer 6");
  }

  @Test
  void aPositionIsTheMiddleOfTheTurnedShapeWithAllOffsets() {
    LevelObject.Builder door =
        object(1, "")
            .name("door")
            .position(10, 20)
            .shape(new Rect(0, 0, 8, 4))
            .rotation(Math.PI / 2);
    LevelObject.Builder path =
        object(2, "").name("path").position(1, 1).shape(Polyline.of(Vec.ZERO, Vec.of(5, 0)));
    TileMap map =
        new TileMap(
            level(objects("a", door, path).offset(Vec.of(100, 0)).build()),
            Spawners.create(),
            Vec.of(0, 1000));

    assertThat(map.object("door").position().distanceTo(Vec.of(108, 1024))).isLessThan(1e-9);
    assertThat(map.object("door").anchor()).isEqualTo(Vec.of(110, 1020));
    assertThat(map.object("path").points()).containsExactly(Vec.of(101, 1001), Vec.of(106, 1001));
  }

  @Test
  void anEntityTakesItsObjectsNameAndDepthAndCarriesTheObject() {
    TileMap map =
        new TileMap(
            level(
                TileLayer.builder("ground").build(),
                objects("a", object(1, "A").name("one"), object(2, "A").z(9))
                    .visible(false)
                    .build()),
            Spawners.create().on("A", Thing::new));
    List<Thing> things = map.spawned(Thing.class);

    assertThat(things).extracting(thing -> thing.transform().worldZ()).containsExactly(1.0, 9.0);
    assertThat(things.get(0).name()).isEqualTo("one");
    assertThat(things.get(0).component(MapObject.class)).isSameAs(map.object("one"));
  }

  @Test
  void aTileRuleReplacesCellsUnlessItReturnsNull() {
    Level level =
        level(
            TileLayer.builder("a")
                .set(0, 0, TILES.tile(0))
                .set(1, 0, TILES.tile(1))
                .set(2, 0, TILES.tile(2))
                .build());
    TileMap map =
        new TileMap(
            level, Spawners.create().onTile(1, Thing::new).onTile(2, at -> null), Vec.of(100, 0));

    assertThat(map.spawned(Thing.class))
        .extracting(thing -> thing.transform().position())
        .containsExactly(Vec.of(124, 8));
    assertThat(map.findTiles(tile -> true))
        .extracting(tile -> tile.tile().id())
        .containsExactly(0, 2);
  }

  @Test
  void aCallbackSeesEachAttributedTileAndLeavesItInPlace() {
    LevelObject sign =
        LevelObject.inCell(Art.SQUARES, new Cell(2, 1), new PlacedTile(TILES.tile(3), Flip.NONE))
            .property("text", "Hi")
            .build();
    Level level =
        level(
            TileLayer.builder("a")
                .set(0, 0, TILES.tile(3))
                .set(2, 1, TILES.tile(3))
                .cellObject(sign)
                .build());
    List<Object> seen = new ArrayList<>();
    TileMap map =
        new TileMap(
            level,
            Spawners.create()
                .onTile(3, at -> null)
                .forEachAttributedTile(
                    at ->
                        seen.addAll(
                            List.of(
                                at.tile().orElseThrow().id(),
                                at.cell().orElseThrow(),
                                at.position(),
                                at.properties().getString("text"),
                                at.map().level()))));

    assertThat(seen).containsExactly(3, new Cell(2, 1), Vec.of(40, 24), "Hi", level);
    assertThat(map.tileLayer("a").tileAt(2, 1).orElseThrow().properties().getString("text"))
        .isEqualTo("Hi");
  }

  @Test
  void aReferenceMayPointForwardWithoutChangingTheOrderOfDrawing() {
    Level level =
        level(
            objects(
                    "a",
                    object(1, "Lever")
                        .name("lever")
                        .property("opens", new PropertyValue.ObjectRef(2)),
                    object(2, "Door").name("door"))
                .build());
    List<Entity> opened = new ArrayList<>();
    TileMap map =
        new TileMap(
            level,
            Spawners.create()
                .on("Door", logging("door"))
                .on(
                    "Lever",
                    at -> {
                      opened.add(at.reference("opens").entity(Thing.class));
                      return new Thing(at);
                    }));

    assertThat(opened).containsExactly(map.object("door").entity(Thing.class));
    assertThat(log).containsExactly("door 2");
    assertThat(map.children()).extracting(Entity::name).containsExactly("lever", "door");
  }

  @Test
  void aReferenceStaysWithinItsOwnPartOfAWorld() {
    Level part =
        level(
            objects(
                    "a",
                    object(1, "").property("to", new PropertyValue.ObjectRef(2)),
                    object(2, ""))
                .build());
    TileMap map =
        new TileMap(
            Level.builder(Art.SQUARES).part(part, Vec.ZERO).part(part, Vec.of(500, 0)).build());

    assertThat(map.objects().get(2).reference("to").position()).isEqualTo(Vec.of(500, 0));
  }

  @Test
  void spawnersThatNeedEachOthersEntitiesAreToldTheWayOut() {
    Level level =
        level(
            objects(
                    "a",
                    object(1, "Portal").property("to", 2),
                    object(2, "Portal").property("to", 1))
                .build());

    assertThatThrownBy(
            () ->
                new TileMap(
                    level,
                    Spawners.create().on("Portal", at -> at.reference("to").entity(Entity.class))))
        .isInstanceOf(SpawnException.class)
        .hasMessageContainingAll("object 1 \"Portal\"", "refer to each other", "onInitialize");
  }

  @Test
  void aDanglingReferenceIsNamedAndAnUnsetOneIsEmpty() {
    MapObject lever =
        new TileMap(
                level(
                    objects(
                            "a",
                            object(1, "Lever")
                                .property("to", new PropertyValue.ObjectRef(9))
                                .property("none", PropertyValue.UNSET))
                        .build()))
            .objects()
            .get(0);

    assertThat(lever.findReference("none")).isEmpty();
    assertThatThrownBy(() -> lever.reference("to"))
        .hasMessage(
            "object 1 \"Lever\" in layer \"a\": property \"to\" is object 9, but the level has no such object.");
  }

  @Test
  void aFailingSpawnerIsPlacedAndKeepsItsCause() {
    Level level =
        level(objects("Loot", object(3, "Chest").source(new SourcePlace("cave.tmx", 8))).build());

    assertThatThrownBy(
            () ->
                new TileMap(
                    level,
                    Spawners.create().on("Chest", at -> new Thing(at.map().object("nobody")))))
        .hasMessageStartingWith(
            "cave.tmx:8: object 3 \"Chest\" in layer \"Loot\": its spawner failed:")
        .hasCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void withNoSpawnerATileIsShownAShapeIsDataAndAMarkedShapeCollides() {
    Rect box = new Rect(0, 0, 10, 10);
    TileMap map =
        new TileMap(
            level(
                objects(
                        "a",
                        object(1, "").name("tree").tile(TILES.tile(0)),
                        object(2, "").name("zone").shape(box),
                        object(3, "")
                            .name("crate")
                            .shape(box)
                            .collision(LevelObject.Collision.ACTIVE),
                        object(4, "").name("hidden").tile(TILES.tile(0)).visible(false))
                    .build()));

    assertThat(map.object("tree").entity(Entity.class).hasComponent(Graphics.class)).isTrue();
    assertThat(map.object("zone").findEntity()).isEmpty();
    assertThat(map.object("hidden").findEntity()).isEmpty();
    assertThat(map.object("crate").entity(Entity.class).component(Body.class).type())
        .isEqualTo(BodyType.ACTIVE);
  }

  @Test
  void aPluginsSpawnersGetWhatTheGamesOwnLeave() {
    Level level =
        level(
            TileLayer.builder("cells").set(0, 0, TILES.tile(1)).set(1, 0, TILES.tile(2)).build(),
            objects("a", object(1, "Coin"), object(2, "Bat").tile(TILES.tile(0))).build());
    World world = new World();
    world.provide(
        Spawners.class,
        Spawners.create()
            .on("Coin", logging("plugin"))
            .on("Bat", logging("plugin"))
            .onTile(2, logging("plugin cell")));
    TileMap map =
        world.add(
            new TileMap(
                level,
                Spawners.create().on("Coin", logging("game")).onTile(1, logging("game cell"))));
    world.update(0);

    assertThat(log).containsExactly("game cell 0", "game 1", "plugin cell 0", "plugin 2");
    assertThat(map.spawned(Thing.class)).hasSize(4);
    assertThat(map.children()).filteredOn(child -> child.hasComponent(MapObject.class)).hasSize(4);
  }

  @Test
  void anEntityThatIsAlreadyInTheSceneOutlivesTheMap() {
    World world = new World();
    Entity player = world.add(new Entity());
    TileMap map =
        world.add(
            new TileMap(
                level(objects("a", object(1, "Start")).build()),
                Spawners.create().on("Start", at -> player)));
    map.kill();
    world.update(0);

    assertThat(world.entities()).containsExactly(player);
  }

  @Test
  void aKilledEntityIsNoLongerListed() {
    World world = new World();
    TileMap map =
        world.add(
            new TileMap(
                level(objects("a", object(1, "Coin"), object(2, "Coin")).build()),
                Spawners.create().on("Coin", Thing::new)));
    map.spawned(Thing.class).get(0).kill();

    assertThat(map.spawned(Thing.class)).hasSize(1);
  }
}
