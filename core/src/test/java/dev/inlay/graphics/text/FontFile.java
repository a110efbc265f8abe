package dev.inlay.graphics.text;

import dev.inlay.desktop.internal.font.OpenTypeImporter;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes small OpenType files, following the specification, in which every glyph is a rectangle.
 * There are 1000 units in an em, so at size 100 a unit is a tenth of a pixel.
 */
final class FontFile {
  static final int ASCENT = 800;
  static final int DESCENT = 200;
  static final int LINE_GAP = 100;
  static final int AV_KERNING = -200;
  static final String ALEF = "\u05d0";
  static final String BET = "\u05d1";
  static final String SMILEY = Character.toString(0x1f600);

  /** Stands on the baseline, from 100 units right of the pen to 100 short of the advance. */
  private record Box(int character, int advance, int height) {}

  private static final List<Box> GLYPHS =
      List.of(
          new Box(-1, 500, 500),
          new Box(' ', 300, 0),
          new Box('A', 700, 700),
          new Box('V', 600, 400),
          new Box('f', 400, 700),
          new Box('i', 300, 500),
          new Box(ALEF.charAt(0), 400, 700),
          new Box(BET.charAt(0), 400, 200),
          new Box(SMILEY.codePointAt(0), 1000, 800),
          new Box(-1, 500, 700));
  private static final int A = 2;
  private static final int V = 3;
  private static final int F = 4;
  private static final int I = 5;
  private static final int FACE = 8;
  private static final int LIGATURE = 9;

  private final Map<String, byte[]> tables = new TreeMap<>();

  private FontFile() {
    tables.put(
        "head",
        shorts(
            1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000, 800, 0,
            8, 2, 0, 0));
    tables.put(
        "hhea",
        shorts(
            1,
            0,
            ASCENT,
            -DESCENT,
            LINE_GAP,
            1000,
            0,
            0,
            1000,
            1,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            GLYPHS.size()));
    byte[] name = "Boxes".getBytes(StandardCharsets.UTF_16BE);
    tables.put("name", join(shorts(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name));
    byte[] advances = {};
    byte[] groups = {};
    for (int glyph = 0; glyph < GLYPHS.size(); glyph++) {
      int character = GLYPHS.get(glyph).character;
      advances = join(advances, shorts(GLYPHS.get(glyph).advance, 100));
      groups = character < 0 ? groups : join(groups, ints(character, character, glyph));
    }
    tables.put("hmtx", advances);
    tables.put(
        "cmap",
        join(
            shorts(0, 1, 3, 10, 0, 12, 12, 0),
            ints(16 + groups.length, 0, groups.length / 12),
            groups));
  }

  /** Quadratic outlines, with "AV" kerned in the old {@code kern} table. */
  static FontFile trueType() {
    FontFile font = new FontFile();
    byte[] outlines = {};
    byte[] starts = shorts(0);
    for (Box box : GLYPHS) {
      int width = box.advance - 200;
      if (box.height > 0) {
        outlines =
            join(
                outlines,
                shorts(1, 100, 0, 100 + width, box.height, 3, 0, 0x0101, 0x0101),
                shorts(100, 0, width, 0, 0, box.height, 0, -box.height));
      }
      starts = join(starts, shorts(outlines.length / 2));
    }
    return font.with("glyf", outlines)
        .with("loca", starts)
        .with("maxp", shorts(1, 0, GLYPHS.size(), 4, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0))
        .with("kern", shorts(0, 1, 0, 20, 1, 1, 6, 0, 0, A, V, AV_KERNING));
  }

  /** PostScript outlines, with "AV" kerned in {@code GPOS} and an "fi" ligature. */
  static FontFile openType() {
    byte[] pair = shorts(1, 18, 4, 0, 1, 12, 1, V, AV_KERNING, 1, 1, A);
    byte[] ligature = shorts(1, 18, 1, 8, 1, 4, LIGATURE, 2, I, 1, 1, F);
    return new FontFile()
        .with("CFF ", compactFont())
        .with("maxp", shorts(0, 0x5000, GLYPHS.size()))
        .with("GPOS", layoutTable("kern", 2, pair))
        .with("GSUB", layoutTable("liga", 4, ligature));
  }

  /** Paints the smiley as the box of "A" in pure red. */
  FontFile withRedSmiley() {
    return with("COLR", shorts(0, 1, 0, 14, 0, 20, 1, FACE, 0, 1, A, 0))
        .with("CPAL", shorts(0, 1, 1, 1, 0, 14, 0, 0x0000, 0xffff));
  }

  FontFile with(String tag, byte[] table) {
    tables.put(tag, table);
    return this;
  }

  FontFile without(String tag) {
    tables.remove(tag);
    return this;
  }

  byte[] table(String tag) {
    return tables.get(tag);
  }

  byte[] bytes() {
    return bytesAt(0);
  }

  /** A collection of two fonts. */
  static byte[] collection(FontFile first, FontFile second) {
    byte[] one = first.bytesAt(20);
    return join(
        ascii("ttcf"), ints(0x10000, 2, 20, 20 + one.length), one, second.bytesAt(20 + one.length));
  }

  Font load() {
    return load(Asset.of(Font.class, "boxes.ttf"), bytes());
  }

  static Font load(Asset<Font> asset, byte[] file) {
    return ImportRunner.of(new OpenTypeImporter())
        .withRoots(AssetRoot.memory(Map.of(asset.path(), file)))
        .read(asset);
  }

  private byte[] bytesAt(int start) {
    byte[] version = tables.containsKey("CFF ") ? ascii("OTTO") : ints(0x10000);
    byte[] header = join(version, shorts(tables.size(), 0, 0, 0));
    byte[] body = {};
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      int length = table.getValue().length;
      int offset = start + 12 + 16 * tables.size() + body.length;
      header = join(header, ascii(table.getKey()), ints(0, offset, length));
      body = join(body, table.getValue(), new byte[-length & 3]);
    }
    return join(header, body);
  }

  /** One feature of the default script, with one lookup. */
  private static byte[] layoutTable(String feature, int lookupType, byte[] subtable) {
    return join(
        shorts(1, 0, 10, 30, 44),
        join(shorts(1), ascii("DFLT"), shorts(8, 4, 0, 0, 0xffff, 1, 0)),
        join(shorts(1), ascii(feature), shorts(8, 0, 1, 0)),
        shorts(1, 4, lookupType, 0, 1, 8),
        subtable);
  }

  private static byte[] compactFont() {
    byte[][] programs = new byte[GLYPHS.size()][];
    for (int glyph = 0; glyph < programs.length; glyph++) {
      Box box = GLYPHS.get(glyph);
      int width = box.advance - 200;
      byte[] rectangle = join(operation(21, 100, 0), operation(6, width, box.height, -width));
      programs[glyph] = join(box.height > 0 ? rectangle : new byte[0], operation(14));
    }
    byte[] head = join(new byte[] {1, 0, 4, 2}, index(ascii("Boxes")));
    int programsAt = head.length + index(operation(17, 0)).length + 4;
    return join(head, index(operation(17, programsAt)), shorts(0, 0), index(programs));
  }

  private static byte[] operation(int operator, int... operands) {
    byte[] bytes = {};
    for (int operand : operands) {
      bytes = join(bytes, new byte[] {28}, shorts(operand));
    }
    return join(bytes, new byte[] {(byte) operator});
  }

  private static byte[] index(byte[]... items) {
    byte[] bytes = join(shorts(items.length), new byte[] {2}, shorts(1));
    int offset = 1;
    for (byte[] item : items) {
      offset += item.length;
      bytes = join(bytes, shorts(offset));
    }
    return join(bytes, join(items));
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] shorts(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    for (int value : values) {
      bytes.putShort((short) value);
    }
    return bytes.array();
  }

  private static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      out.writeBytes(part);
    }
    return out.toByteArray();
  }
}
