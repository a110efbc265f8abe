package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Reads TrueType and OpenType files and collections. The option {@code face} picks a font of a
 * collection, and {@code pixelSize} makes it a bitmap font of that size.
 */
public final class OpenTypeImporter implements Importer<Font> {
  private static final int HEADER_BYTES = 12;
  private static final int TABLE_ENTRY_BYTES = 16;
  private static final int LARGEST_PIXEL_SIZE = 128;

  private final Set<OpenTypeface> made = Collections.newSetFromMap(new WeakHashMap<>());

  @Override
  public Class<Font> type() {
    return Font.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("ttf", "otf", "ttc", "otc");
  }

  @Override
  public Font read(ImportContext context) {
    ByteBuffer file = ByteBuffer.wrap(context.bytes());
    requireBytes(context, "its header", HEADER_BYTES);
    boolean collection = tag(file, 0).equals("ttcf");
    int face = option(context, "face", collection ? Math.max(0, file.getInt(8) - 1) : 0);
    long start = 0;
    if (collection) {
      requireBytes(context, "its list of fonts", HEADER_BYTES + 4L * (face + 1));
      start = Integer.toUnsignedLong(file.getInt(HEADER_BYTES + 4 * face));
      requireBytes(context, "the header of font " + face, start + HEADER_BYTES);
    }
    checkTables(context, file, (int) start);
    int pixelSize = option(context, "pixelSize", LARGEST_PIXEL_SIZE);
    OpenTypeface typeface = new OpenTypeface(context, face, pixelSize);
    synchronized (made) {
      made.add(typeface);
    }
    return FontStack.of(typeface);
  }

  /** Frees the native memory of every font that this has read, whatever has come to hold it. */
  public void releaseAll() {
    synchronized (made) {
      made.forEach(OpenTypeface::release);
    }
  }

  /** FreeType passes over a table that is cut off, which would silently lose glyphs or kerning. */
  private static void checkTables(ImportContext context, ByteBuffer file, int start) {
    switch (tag(file, start)) {
      case "\0\1\0\0", "true", "OTTO" -> {}
      case "wOFF", "wOF2" ->
          throw context.error("the file is a web font (WOFF). Use the font's .ttf or .otf file.");
      default -> throw context.error("the file is not a TrueType or OpenType font.");
    }
    int tables = Short.toUnsignedInt(file.getShort(start + 4));
    requireBytes(
        context, "its list of tables", start + HEADER_BYTES + (long) tables * TABLE_ENTRY_BYTES);
    for (int table = 0; table < tables; table++) {
      int entry = start + HEADER_BYTES + table * TABLE_ENTRY_BYTES;
      long end =
          Integer.toUnsignedLong(file.getInt(entry + 8))
              + Integer.toUnsignedLong(file.getInt(entry + 12));
      requireBytes(context, "the table \"" + tag(file, entry) + "\"", end);
    }
  }

  private static void requireBytes(ImportContext context, String what, long end) {
    if (end > context.bytes().length) {
      throw context.error(
          "the font is cut off or damaged: %s ends at byte %s, but the file has only %s. Copy or download it again."
              .formatted(what, end, context.bytes().length));
    }
  }

  private static String tag(ByteBuffer file, int at) {
    byte[] tag = new byte[4];
    file.get(at, tag);
    return new String(tag, StandardCharsets.ISO_8859_1);
  }

  private static int option(ImportContext context, String key, int most) {
    String value = context.findOption(key).orElse("0");
    if (!value.matches("[0-9]{1,4}") || Integer.parseInt(value) > most) {
      throw context.error(
          "the option \"%s\" is \"%s\", but must be a whole number from 0 to %s."
              .formatted(key, value, most));
    }
    return Integer.parseInt(value);
  }
}
