package dev.inlay.tiled;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cells;
import dev.inlay.level.LayerStyle;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.Tile;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.support.Corpus;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the importer to what the corpus states and a picture cannot show. The command's tests
 * compare the pictures.
 */
class CorpusTest {
  @TestFactory
  Stream<DynamicTest> everyStatedValueIsWhatTheImporterGives() throws IOException {
    Path corpus = Corpus.OWN.folder("tiled");
    return Files.readAllLines(corpus.resolve("expected/values.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        // Step 3 and 4 of the framing belong to the render command.
        .filter(row -> !row[0].equals("made/frame-margins.tmx"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + ": " + row[1],
                    () ->
                        assertThat(
                                answer(
                                    Folder.RUNNER.read(
                                        Tiled.map(corpus.resolve(row[0]).toString())),
                                    row[1]))
                            .isEqualTo(row[2])));
  }

  private static String answer(Level level, String question) {
    return switch (question) {
      case "layer \"inner child\": total offset" -> join(innerChild(level).offset());
      case "layer \"inner child\": effective opacity, tint alpha not counted" ->
          join(innerChild(level).opacity());
      case "layer \"inner child\": effective parallax" -> join(innerChild(level).parallax());
      case "layer \"child of hidden\": drawn" ->
          join(level.effectiveStyle(level.layer("child of hidden")).isVisible());
      case "gid at cell (-19,-3)" -> join(gid(level, -19, -3));
      case "gid at cell (3,1)" -> join(gid(level, 3, 1));
      case "gid at cell (-20,0)" -> join(gid(level, -20, 0));
      case "map pixel at the top-left of the picture" -> join(level.bounds().position());
      case "object 1: tileset and local tile id" -> tileOf(object(level, 1));
      case "object 1: name, class" -> join(object(level, 1).name(), object(level, 1).className());
      case "object 1: properties weight, wood, from" ->
          values(object(level, 1), "weight", "wood", "from");
      case "object 2: name, property weight" ->
          join(object(level, 2).name(), values(object(level, 2), "weight"));
      case "object 4: tileset (not listed by the map) and local tile id" ->
          tileOf(object(level, 4));
      case "object 4: class" -> object(level, 4).className();
      case "object 1: anchor (bottom centre) in picture pixels" ->
          join(object(level, 1).bounds().center().x(), object(level, 1).bounds().bottom());
      case "object 4: position in picture pixels" -> join(object(level, 4).position());
      case "class of objects 1 to 5" ->
          join(IntStream.rangeClosed(1, 5).mapToObj(id -> object(level, id).className()).toArray());
      case "class of layer \"objects\"" -> level.layer("objects").className();
      case "class of the map" -> level.className();
      case "map property sign, as a JSON string" ->
          level.properties().get("sign").toString().replace("\n", "\\n");
      case "map property empty, as a JSON string" -> level.properties().get("empty").toString();
      case "map property after" -> level.properties().getString("after");
      case "object 1: boss, mood, moves, stats.hp, stats.speed" ->
          join(
              values(object(level, 1), "boss", "mood"),
              object(level, 1).properties().getInt("moves"),
              values(object(level, 1), "stats.hp", "stats.speed"));
      case "object 2: mood, moves as flags" ->
          join(
              values(object(level, 2), "mood"),
              values(object(level, 2), "moves").replace(',', '+'));
      case "object 2: spare.hp, spare.speed" -> values(object(level, 2), "spare.hp", "spare.speed");
      case "object 3: class, boss, mood" ->
          join(object(level, 3).className(), values(object(level, 3), "boss", "mood"));
      case "object 4: class, number of properties" ->
          join(object(level, 4).className(), object(level, 4).properties().asMap().size());
      case "solid area as rectangles x,y,w,h (any split with the same union)" -> solidArea(level);
      case "local tile id shown at 0, 99, 101, 499, 501, 549, 551 ms" ->
          shown(level, 0, 99, 101, 499, 501, 549, 551);
      case "object 1: shape" ->
          object(level, 1).shape().getClass().getSimpleName().toLowerCase(Locale.ROOT);
      case "map property lives, with its type" ->
          join(level.properties().get("lives"), level.properties().get("lives").typeName());
      case "property hurts of gid 2" ->
          join(
              tiles(level)
                  .palette()
                  .findTile(2)
                  .orElseThrow()
                  .tile()
                  .properties()
                  .getBoolean("hurts"));
      default -> throw new AssertionError("This test does not know how to answer: " + question);
    };
  }

  private static LayerStyle innerChild(Level level) {
    return level.effectiveStyle(level.layer("inner child"));
  }

  private static TileLayer tiles(Level level) {
    return level.layersOf(TileLayer.class).get(0);
  }

  private static int gid(Level level, int x, int y) {
    return tiles(level).cells().code(x, y) & Cells.NUMBER_MASK;
  }

  private static LevelObject object(Level level, int id) {
    return level.findObject(id).orElseThrow();
  }

  private static String tileOf(LevelObject object) {
    Tile tile = object.tile().orElseThrow().tile();
    return join(tile.tileset().name(), tile.id());
  }

  private static String values(LevelObject object, String... paths) {
    return join(
        Arrays.stream(paths)
            .map(
                path -> {
                  int dot = path.indexOf('.');
                  Properties owner =
                      dot < 0
                          ? object.properties()
                          : object.properties().getMembers(path.substring(0, dot));
                  String name = path.substring(dot + 1);
                  return owner.get(name) instanceof PropertyValue.Decimal decimal
                      ? decimal.value()
                      : owner.getString(name);
                })
            .toArray());
  }

  private static String shown(Level level, int... millis) {
    TileAnimation animation =
        level.tilesets().get(0).describedTiles().stream()
            .flatMap(tile -> tile.animation().stream())
            .findFirst()
            .orElseThrow();
    return join(IntStream.of(millis).mapToObj(time -> animation.tileIdAt(time / 1000.0)).toArray());
  }

  /** The colliders of the solid layer, with a box joined to one of its width that it stands on. */
  private static String solidArea(Level level) {
    TileLayer layer =
        level.layersOf(TileLayer.class).stream()
            .filter(TileLayer::isSolid)
            .findFirst()
            .orElseThrow();
    List<Rect> boxes = new ArrayList<>();
    layer
        .cells()
        .forEach(
            (x, y, code) -> {
              PlacedTile placed = layer.tileAt(x, y).orElseThrow();
              Rect cell = placed.boxIn(level.grid(), x, y);
              Rect box =
                  placed.tile().colliders().stream()
                      .map(shape -> placed.transformInto(cell).boundsOf(shape.bounds()))
                      .findFirst()
                      .orElse(cell);
              Rect above =
                  boxes.stream()
                      .filter(other -> other.x() == box.x() && other.bottom() == box.y())
                      .findFirst()
                      .orElse(box);
              boxes.remove(above);
              boxes.add(above.union(box));
            });
    return boxes.stream().map(box -> join(box.position(), box.size())).collect(joining(";"));
  }

  private static String join(Object... values) {
    return Arrays.stream(values)
        .map(
            value ->
                value instanceof Vec vec
                    ? join(vec.x(), vec.y())
                    : value instanceof Double number
                        ? BigDecimal.valueOf(number)
                            .round(MathContext.DECIMAL32)
                            .stripTrailingZeros()
                            .toPlainString()
                        : value.toString())
        .collect(joining(","));
  }
}
