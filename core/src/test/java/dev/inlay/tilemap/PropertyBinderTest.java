package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Flip;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.SourcePlace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PropertyBinderTest {
  enum Move {
    WALK,
    SWIM,
    DOUBLE_JUMP
  }

  record Chest(int gold) {}

  record Stats(@Default("10") int hp, @Default("1.5") double speed) {}

  record Monster(Stats stats, List<Chest> loot, Optional<String> title) {}

  private static MapObject objectWith(Map<String, ?> properties) {
    LevelObject.Builder chest =
        Art.object(17, "Chest")
            .properties(Properties.of(properties))
            .source(new SourcePlace("levels/cave.tmx", 41));
    return new TileMap(
            Art.level(Art.objects("Loot", chest, Art.object(18, "Key").name("key")).build()),
            Spawners.create().on("Key", SpawnersTest.Thing::new))
        .objects()
        .get(0);
  }

  @Test
  void plainTypesBindAlsoFromStringsAndUnderOtherSpellings() {
    record All(
        int maxHp,
        long big,
        float f,
        Double d,
        boolean on,
        String text,
        Color color,
        Vec at,
        byte small) {}
    Map<String, ?> properties =
        Map.of(
            "max_hp",
            "7",
            "big",
            1L << 60,
            "F",
            2,
            "d",
            0.25,
            "on",
            "true",
            "text",
            "Keep Case",
            "color",
            Color.RED,
            "at",
            Map.of("x", 1, "y", 2),
            "small",
            3.0);

    assertThat(objectWith(properties).bind(All.class))
        .isEqualTo(
            new All(7, 1L << 60, 2, 0.25, true, "Keep Case", Color.RED, Vec.of(1, 2), (byte) 3));
  }

  @Test
  void missingPropertiesTakeTheirDefaults() {
    record Dressed(
        @Default("#00ff00") Color color,
        @Default("swim, walk") List<Move> moves,
        @Default("swim") Move move) {}

    assertThat(objectWith(Map.of()).bind(Monster.class))
        .isEqualTo(new Monster(new Stats(10, 1.5), List.of(), Optional.empty()));
    assertThat(objectWith(Map.of("color", PropertyValue.UNSET)).bind(Dressed.class))
        .isEqualTo(new Dressed(Color.GREEN, List.of(Move.SWIM, Move.WALK), Move.SWIM));
  }

  @Test
  void recordsListsAndMapsNest() {
    record Shop(Map<String, List<Integer>> prices) {}
    Map<String, ?> properties =
        Map.of(
            "stats",
            Map.of("hp", 25),
            "loot",
            List.of(Map.of("gold", 1), Map.of("gold", 2)),
            "title",
            "King",
            "prices",
            Map.of("axe", List.of(3, 4)));

    assertThat(objectWith(properties).bind(Monster.class))
        .isEqualTo(
            new Monster(
                new Stats(25, 1.5), List.of(new Chest(1), new Chest(2)), Optional.of("King")));
    assertThat(objectWith(properties).bind(Shop.class).prices())
        .isEqualTo(Map.of("axe", List.of(3, 4)));
  }

  @Test
  void enumsBindByNameOrIndexAndFlagsByNamesOrBits() {
    record Moves(
        Move named, Move chosen, Move index, Set<Move> flags, Set<Move> text, Set<Move> bits) {}
    Moves moves =
        objectWith(
                Map.of(
                    "named",
                    "double jump",
                    "chosen",
                    new PropertyValue.Choice("M", List.of("swim"), 0, false),
                    "index",
                    1,
                    "flags",
                    new PropertyValue.Choice("M", List.of("walk", "doubleJump"), 3, true),
                    "text",
                    "walk,swim",
                    "bits",
                    6))
            .bind(Moves.class);

    assertThat(moves)
        .isEqualTo(
            new Moves(
                Move.DOUBLE_JUMP,
                Move.SWIM,
                Move.SWIM,
                Set.of(Move.WALK, Move.DOUBLE_JUMP),
                Set.of(Move.WALK, Move.SWIM),
                Set.of(Move.SWIM, Move.DOUBLE_JUMP)));
  }

  @Test
  void referencesBindToObjectsAndToTheirEntities() {
    record Lock(MapObject byId, SpawnersTest.Thing byName, Optional<MapObject> none) {}
    MapObject chest =
        objectWith(Map.of("byId", new PropertyValue.ObjectRef(18), "byName", "key", "none", 0));
    MapObject key = chest.map().object("key");

    assertThat(chest.bind(Lock.class))
        .isEqualTo(new Lock(key, key.entity(SpawnersTest.Thing.class), Optional.empty()));
  }

  @Test
  void aMismatchNamesTheFileLayerObjectAndProperty() {
    assertThatThrownBy(() -> objectWith(Map.of("gold", "lots")).bind(Chest.class))
        .isInstanceOf(SpawnException.class)
        .hasMessage(
            "levels/cave.tmx:41: object 17 \"Chest\" in layer \"Loot\": property \"gold\" is \"lots\", but Chest.gold is an int");
    assertThatThrownBy(
            () ->
                objectWith(Map.of("loot", List.of(Map.of("gold", 1), Map.of("gold", 2.5))))
                    .bind(Monster.class))
        .hasMessageEndingWith("property \"loot[1].gold\" is 2.5, but Chest.gold is an int");
  }

  @Test
  void aWrongEnumNameListsTheConstants() {
    record Mover(Move move) {}

    assertThatThrownBy(() -> objectWith(Map.of("move", "fly")).bind(Mover.class))
        .hasMessageEndingWith("is \"fly\", but Mover.move is one of WALK, SWIM, DOUBLE_JUMP");
  }

  @Test
  void aMissingPropertyListsThoseThatAreThere() {
    assertThatThrownBy(() -> objectWith(Map.of("glod", 3)).bind(Chest.class))
        .hasMessageContainingAll("No property \"gold\"", "@Default", "Available: glod.");
  }

  @Test
  void aRecordThatRefusesItsValuesIsPlaced() {
    record Positive(int gold) {
      Positive {
        if (gold < 1) {
          throw new IllegalArgumentException("too poor");
        }
      }
    }

    assertThatThrownBy(() -> objectWith(Map.of("gold", 0)).bind(Positive.class))
        .hasMessageStartingWith("levels/cave.tmx:41")
        .hasMessageEndingWith("Positive refused its properties: too poor");
  }

  @Test
  void aRecordThatHoldsItselfEndsWithAnError() {
    record Chain(Chain next) {}

    assertThatThrownBy(() -> objectWith(Map.of()).bind(Chain.class))
        .hasMessageContaining("No property \"next\"");
  }

  @Test
  void aTypeThatNoPropertyCanBecomeIsRefusedWhereTheRuleIsAdded() {
    record Odd(List<Thread> threads) {}

    assertThatThrownBy(() -> Spawners.create().on("Odd", Odd.class, (at, odd) -> null))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("Odd.threads holds a Thread");
  }

  @Test
  void aDefaultMayStandOnTheConstructorsParameterAsKotlinPutsIt() {
    record Loot(String name, int gold) {
      Loot(String name, @Default("25") int gold) {
        this.name = name;
        this.gold = gold;
      }
    }

    assertThat(objectWith(Map.of("name", "box")).bind(Loot.class)).isEqualTo(new Loot("box", 25));
  }

  @Test
  void zeroRefersToTheObjectWithThatIdAndElseToNothing() {
    record Lever(Optional<MapObject> door, Optional<MapObject> gate) {}
    Map<String, ?> links = Map.of("door", new PropertyValue.ObjectRef(0), "gate", 0);
    List<MapObject> objects =
        new TileMap(
                Art.level(
                    Art.objects(
                            "Things",
                            Art.object(1, "Lever").properties(Properties.of(links)),
                            Art.object(0, "Door").flip(Flip.HORIZONTAL))
                        .build()),
                Spawners.create())
            .objects();
    Optional<MapObject> door = Optional.of(objects.get(1));

    assertThat(objects.get(0).bind(Lever.class)).isEqualTo(new Lever(door, door));
    assertThat(objects.get(0).reference("door").flip()).isEqualTo(Flip.HORIZONTAL);
    assertThat(objectWith(links).bind(Lever.class))
        .isEqualTo(new Lever(Optional.empty(), Optional.empty()));
  }
}
