package dev.inlay.tiled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.tiled.internal.MapImporter;
import dev.inlay.tiled.internal.TilesetImporter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Files in memory, among them a 64x32 {@code sheet.png}, and the warnings that reading them gave.
 */
final class Folder {
  static final ImportRunner RUNNER =
      ImportRunner.of(new MapImporter(), new TilesetImporter())
          .withImageDecoder(new ImageIoDecoder());

  /** Magenta in its first pixel; elsewhere green says the x and blue the y. */
  static final Image SHEET =
      Image.generate(64, 32, (x, y) -> x + y == 0 ? 0xffff00ff : 0xff000000 | x << 8 | y);

  static final byte[] PNG = png();

  /** Eight tiles of 16x16, with gids 1 to 8. */
  static final String TILESET =
      "<tileset firstgid='1' name='t' tilewidth='16' tileheight='16'><image source='sheet.png'/></tileset>";

  /** A small project that uses most of the format, once as XML and once as JSON. */
  static final Map<String, byte[]> SPECIMEN =
      Stream.of(
              "map.tmx",
              "map.tmj",
              "sets/ground.tsx",
              "sets/ground.tsj",
              "crate.tx",
              "crate.tj",
              "game.tiled-project",
              "all.world",
              "room_-1_2.tmx")
          .collect(Collectors.toUnmodifiableMap(name -> name, Folder::resource));

  final Map<String, byte[]> files = new HashMap<>(Map.of("sheet.png", PNG));
  final List<String> warnings = new ArrayList<>();

  static Folder specimen() {
    Folder folder = new Folder();
    folder.files.putAll(SPECIMEN);
    return folder;
  }

  /** A 2x1 map of 16 pixel cells, on its first line. The attributes replace the usual ones. */
  static String map(String attributes, String body) {
    String usual =
        Stream.of(
                "orientation='orthogonal'",
                "width='2'",
                "height='1'",
                "tilewidth='16'",
                "tileheight='16'")
            .filter(
                each ->
                    !(" " + attributes).contains(" " + each.substring(0, each.indexOf('=') + 1)))
            .collect(Collectors.joining(" "));
    return "<map " + usual + " " + attributes + ">" + body + "</map>";
  }

  static String csvLayer(String cells) {
    return "<layer name='ground'><data encoding='csv'>" + cells + "</data></layer>";
  }

  Folder with(String name, String text) {
    return with(name, text.getBytes(UTF_8));
  }

  Folder with(String name, byte[] content) {
    files.put(name, content);
    return this;
  }

  String text(String name) {
    return new String(files.get(name), UTF_8);
  }

  <T> T read(Asset<T> asset) {
    return RUNNER
        .withRoots(AssetRoot.memory(files))
        .read(asset, warning -> warnings.add(warning.toString()));
  }

  Level read(String name) {
    return read(Tiled.map(name));
  }

  /** Reads {@link #map} as {@code a.tmx}. */
  Level readMap(String attributes, String body) {
    return with("a.tmx", map(attributes, body)).read("a.tmx");
  }

  String refusal(Asset<?> asset) {
    return catchThrowableOfType(ImportException.class, () -> read(asset)).getMessage();
  }

  String refusal(String name) {
    return refusal(Tiled.map(name));
  }

  private static byte[] resource(String name) {
    try (InputStream in = Folder.class.getResourceAsStream("/specimen/" + name)) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static byte[] png() {
    BufferedImage picture =
        new BufferedImage(SHEET.width(), SHEET.height(), BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < SHEET.width() * SHEET.height(); i++) {
      picture.setRGB(i % SHEET.width(), i / SHEET.width(), SHEET.pixels().get(i));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(picture, "png", out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }
}
