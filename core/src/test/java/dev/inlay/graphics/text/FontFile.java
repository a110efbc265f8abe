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
  static final String BEH = "\u0628";
  static final String TATWEEL = "\u0640";
  static final String MARK = "\u0331";

  /** Has no outline. */
  static final char EMPTY = '#';

  /** Is 8 ems wide and high. */
  static final char GIANT = '@';

  /** Is 15 ems wide and high, which FreeType reads but refuses to draw. */
  static final char UNDRAWABLE = '%';

  /**
   * Stands on the baseline; by default from 100 units right of the pen to 100 short of the next.
   */
  private record Box(int character, int advance, int height, int left, int width) {
    Box(int character, int advance, int height) {
      this(character, advance, height, 100, advance - 200);
    }
  }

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
          new Box(-1, 500, 700),
          new Box(EMPTY, 500, 0),
          new Box(GIANT, 8200, 8000),
          new Box(UNDRAWABLE, 15_200, 15_000),
          new Box('|', 300, 700, 130, 30),
          new Box(MARK.charAt(0), 0, 900, -300, 100),
          new Box(BEH.charAt(0), 900, 300),
          new Box(TATWEEL.charAt(0), 300, 100));
  private static final int A = 2;
  private static final int V = 3;
  private static final int F = 4;
  private static final int I = 5;
  private static final int FACE = 8;
  private static final int LIGATURE = 9;
  private static final byte[] RED_PALETTE = shorts(0, 1, 1, 1, 0, 14, 0, 0x0000, 0xffff);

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
    Map<Integer, byte[]> byCharacter = new TreeMap<>();
    for (int glyph = 0; glyph < GLYPHS.size(); glyph++) {
      Box box = GLYPHS.get(glyph);
      advances = join(advances, shorts(box.advance, box.left));
      byCharacter.put(box.character, ints(box.character, box.character, glyph));
    }
    byCharacter.remove(-1);
    byte[] groups = join(byCharacter.values().toArray(byte[][]::new));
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
      int width = box.width;
      if (box.height > 0) {
        outlines =
            join(
                outlines,
                shorts(1, box.left, 0, box.left + width, box.height, 3, 0, 0x0101, 0x0101),
                shorts(box.left, 0, width, 0, 0, box.height, 0, -box.height));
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
        .with("GPOS", layoutTable("DFLT", "kern", 2, pair))
        .with("GSUB", layoutTable("DFLT", "liga", 4, ligature));
  }

  /** Paints the smiley as the box of "A" in pure red. */
  FontFile withRedSmiley() {
    return withSmileyLayers('A', 0);
  }

  /** Paints the smiley in layers, each a character and a palette index. Colour 0 is pure red. */
  FontFile withSmileyLayers(int... layers) {
    int count = layers.length / 2;
    byte[] table = shorts(0, 1, 0, 14, 0, 20, count, FACE, 0, count);
    for (int i = 0; i < layers.length; i += 2) {
      table = join(table, shorts(glyphOf(layers[i]), layers[i + 1]));
    }
    return with("COLR", table).with("CPAL", RED_PALETTE);
  }

  /** Gives a character a paint of COLR version 1: the box of "A", filled with colour 0. */
  FontFile withGradientFor(char character) {
    byte[] header = join(shorts(1, 0), ints(0, 0), shorts(0), ints(34, 0, 0, 0, 0));
    byte[] list = join(ints(1), shorts(glyphOf(character)), ints(10));
    byte[] paint = join(ints(0x0a000006), shorts(A), new byte[] {2}, shorts(0, 0x4000));
    return with("COLR", join(header, list, paint, new byte[16])).with("CPAL", RED_PALETTE);
  }

  /** Gives a character a picture in an {@code SVG } table. */
  FontFile withSvgFor(char character) {
    int glyph = glyphOf(character);
    byte[] svg = ascii("<svg><rect id='glyph" + glyph + "' width='500' height='500'/></svg>");
    return with(
        "SVG ", join(shorts(0), ints(10, 0), shorts(1, glyph, glyph), ints(14, svg.length), svg));
  }

  /**
   * Gives "A" a bitmap for size 5: a "v" of 3 by 2 pixels on the baseline, with an advance of 6.
   */
  FontFile withBitmapOfA() {
    byte[] bitmap = {2, 3, 0, 2, 6, (byte) 0b1010_0000, 0b0100_0000};
    byte[] lineMetrics = {4, -1, 6, 1, 0, 0, 0, 0, 0, 0, 0, 0};
    byte[] size =
        join(ints(56, 24, 1, 0), lineMetrics, lineMetrics, shorts(A, A), new byte[] {5, 5, 1, 1});
    byte[] index = join(shorts(A, A), ints(8), shorts(1, 1), ints(4, 0, bitmap.length));
    return with("EBLC", join(ints(0x20000, 1), size, index))
        .with("EBDT", join(ints(0x20000), bitmap));
  }

  /** Gives the beh a narrower form for the start of a word. */
  FontFile withJoinedBeh() {
    int beh = glyphOf(BEH.charAt(0));
    return with("GSUB", layoutTable("arab", "init", 1, shorts(2, 8, 1, LIGATURE, 1, 1, beh)));
  }

  private static int glyphOf(int character) {
    return GLYPHS.stream().map(Box::character).toList().indexOf(character);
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

  /** One feature of one script, with one lookup. */
  private static byte[] layoutTable(
      String script, String feature, int lookupType, byte[] subtable) {
    return join(
        shorts(1, 0, 10, 30, 44),
        join(shorts(1), ascii(script), shorts(8, 4, 0, 0, 0xffff, 1, 0)),
        join(shorts(1), ascii(feature), shorts(8, 0, 1, 0)),
        shorts(1, 4, lookupType, 0, 1, 8),
        subtable);
  }

  private static byte[] compactFont() {
    byte[][] programs = new byte[GLYPHS.size()][];
    for (int glyph = 0; glyph < programs.length; glyph++) {
      Box box = GLYPHS.get(glyph);
      int width = box.width;
      byte[] rectangle = join(operation(21, box.left, 0), operation(6, width, box.height, -width));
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
