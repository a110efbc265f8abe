package dev.inlay.tiled;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.level.CellArea;
import dev.inlay.level.Level;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.TileLayer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomLevelTest {
  private static final List<String> ORIENTATIONS =
      List.of("orthogonal", "isometric", "staggered", "hexagonal", "oblique");

  private record Piece(CellArea area, int[] gids) {
    static Piece random(Random random, int x, int y) {
      CellArea area = new CellArea(x, y, 1 + random.nextInt(40), 1 + random.nextInt(40));
      return new Piece(
          area,
          IntStream.range(0, area.width() * area.height())
              .map(i -> random.nextInt(9) | random.nextInt(16) << 28)
              .toArray());
    }
  }

  /** Writes attributes, given as names and values in turn, in one syntax or the other. */
  private static String fields(boolean json, Object... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i ->
                json
                    ? "\""
                        + pairs[2 * i]
                        + "\":"
                        + (pairs[2 * i + 1] instanceof String text
                            ? "\"" + text + "\""
                            : pairs[2 * i + 1])
                    : pairs[2 * i] + "='" + pairs[2 * i + 1] + "'")
        .collect(joining(json ? "," : " "));
  }

  private static String fields(boolean json, CellArea area) {
    return fields(
        json, "x", area.x(), "y", area.y(), "width", area.width(), "height", area.height());
  }

  @Property(seed = "6", tries = 25, shrinking = ShrinkingMode.OFF)
  void aRandomLevelLoadsEqualAsXmlAndJsonInEveryEncoding(
      @ForAll long seed, @ForAll boolean infinite) {
    Random random = new Random(seed);
    List<Piece> pieces =
        infinite
            ? List.of(
                Piece.random(random, -50 - random.nextInt(999), random.nextInt(99) - 50),
                Piece.random(random, random.nextInt(999), -7))
            : List.of(Piece.random(random, 0, 0));
    CellArea size = pieces.get(0).area();
    Object[] map = {
      "orientation",
      ORIENTATIONS.get(random.nextInt(5)),
      "width",
      size.width(),
      "height",
      size.height(),
      "infinite",
      infinite,
      "tilewidth",
      8 + random.nextInt(40),
      "tileheight",
      8 + random.nextInt(40),
      "hexsidelength",
      random.nextInt(8),
      "skewx",
      random.nextInt(8),
      "staggeraxis",
      random.nextBoolean() ? "x" : "y",
      "staggerindex",
      random.nextBoolean() ? "odd" : "even"
    };
    Object[] layer = {
      "name",
      "g",
      "visible",
      random.nextBoolean(),
      "opacity",
      random.nextDouble(),
      "offsetx",
      random.nextGaussian(),
      "parallaxy",
      random.nextDouble()
    };
    Object[] object = {
      "id",
      1,
      "gid",
      random.nextInt(9),
      "x",
      random.nextGaussian() * 1e4,
      "y",
      random.nextDouble() / 1e4,
      "width",
      random.nextInt(9),
      "height",
      3,
      "rotation",
      random.nextInt(360)
    };

    Level first =
        new Folder().with("a.tmx", xml(Encoding.CSV, map, layer, object, pieces)).read("a.tmx");
    pieces.forEach(piece -> assertHolds(first.tileLayer("g"), piece));
    for (Encoding encoding : Encoding.values()) {
      assertThat(
              new Folder().with("a.tmx", xml(encoding, map, layer, object, pieces)).read("a.tmx"))
          .isEqualTo(first);
      assertThat(
              new Folder().with("a.tmj", json(encoding, map, layer, object, pieces)).read("a.tmj"))
          .isEqualTo(first);
    }
  }

  private static void assertHolds(TileLayer layer, Piece piece) {
    CellArea area = piece.area();
    int[] found =
        IntStream.range(0, piece.gids().length)
            .map(
                i -> {
                  Optional<PlacedTile> placed =
                      layer.tileAt(area.x() + i % area.width(), area.y() + i / area.width());
                  return placed
                      .map(each -> (each.tile().id() + 1) * (each.flip().horizontal() ? -1 : 1))
                      .orElse(0);
                })
            .toArray();
    assertThat(found)
        .isEqualTo(
            IntStream.of(piece.gids()).map(gid -> (gid & 15) * (gid < 0 ? -1 : 1)).toArray());
  }

  private static String xml(
      Encoding encoding, Object[] map, Object[] layer, Object[] object, List<Piece> pieces) {
    String cells =
        pieces.size() == 1
            ? encoding.xml(pieces.get(0).gids())
            : pieces.stream()
                .map(
                    piece ->
                        "<chunk "
                            + fields(false, piece.area())
                            + ">"
                            + encoding.xml(piece.gids())
                            + "</chunk>")
                .collect(joining("\n"));
    return "<map %s>%s<layer %s><data %s>%s</data></layer><objectgroup><object %s/></objectgroup></map>"
        .formatted(
            fields(false, map),
            Folder.TILESET,
            fields(false, layer),
            encoding.xmlAttributes(),
            cells,
            fields(false, object));
  }

  private static String json(
      Encoding encoding, Object[] map, Object[] layer, Object[] object, List<Piece> pieces) {
    String cells =
        pieces.size() == 1
            ? "\"data\":" + encoding.json(pieces.get(0).gids())
            : pieces.stream()
                .map(
                    piece ->
                        "{"
                            + fields(true, piece.area())
                            + ",\"data\":"
                            + encoding.json(piece.gids())
                            + "}")
                .collect(joining(",", "\"chunks\":[", "]"));
    return """
        {%s, "tilesets": [{"firstgid": 1, "name": "t", "tilewidth": 16, "tileheight": 16, "image": "sheet.png"}], "layers": [
          {"type": "tilelayer", %s, "encoding": "base64", "compression": "%s", %s},
          {"type": "objectgroup", "visible": true, "opacity": 1, "objects": [{%s}]}]}
        """
        .formatted(
            fields(true, map),
            fields(true, layer),
            encoding.compression(),
            cells,
            fields(true, object));
  }
}
