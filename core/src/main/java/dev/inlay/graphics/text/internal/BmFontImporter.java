package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.Font;
import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Limit;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text form of BMFont, which most bitmap font tools write. */
public final class BmFontImporter implements Importer<Font> {
  private static final Pattern ATTRIBUTE = Pattern.compile("\\s(\\w++)=(?:\"([^\"]*+)\"|(\\S*+))");
  private static final int FAR = 4096;

  @Override
  public Class<Font> type() {
    return Font.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("fnt");
  }

  @Override
  public Font read(ImportContext context) {
    List<String> lines = context.text().lines().toList();
    String name = context.fileName();
    int size = 0;
    Entry common = null;
    Map<Integer, Image> pages = new HashMap<>();
    Map<Integer, BitmapTypeface.Glyph> glyphs = new HashMap<>();
    Map<Long, Integer> kerning = new HashMap<>();
    long pixels = 0;
    for (int i = 0; i < lines.size(); i++) {
      Entry entry = Entry.parse(context, i + 1, lines.get(i).strip());
      switch (entry.kind) {
        case "info" -> {
          name = entry.values.getOrDefault("face", name);
          size = Math.abs(entry.number("size", -FAR, FAR));
        }
        case "common" -> common = entry;
        case "page" ->
            pages.put(
                entry.number("id", 0, FAR),
                withAlpha(context.resolve(entry.text("file"), i + 1).image()));
        case "char" -> {
          BitmapTypeface.Glyph glyph = glyph(entry, pages);
          Image image = glyph.image();
          pixels += image == null ? 0 : (long) image.width() * image.height();
          context.checkLimit(Limit.IMAGE_PIXELS, pixels, i + 1);
          glyphs.put(entry.character("id"), glyph);
        }
        case "kerning" ->
            kerning.put(
                BitmapTypeface.pair(entry.character("first"), entry.character("second")),
                entry.number("amount", -FAR, FAR));
        default -> {}
      }
    }
    if (common == null || glyphs.isEmpty()) {
      throw context.error(
          "the file has no \"%s\" line. Export the font in BMFont's text format, not XML or binary."
              .formatted(common == null ? "common" : "char"));
    }
    if ("1".equals(common.values.get("packed"))) {
      throw context.error(
          common.line, "the glyphs are packed into colour channels. Export without packing.");
    }
    int lineHeight = common.number("lineHeight", 1, FAR);
    int baseline = common.number("base", 0, FAR);
    return FontStack.of(
        new BitmapTypeface(
            name, size > 0 ? size : lineHeight, baseline, lineHeight, glyphs, kerning));
  }

  /** An export of 8 bits has no alpha: its page is grey, and as light as the letters are solid. */
  private static Image withAlpha(Image page) {
    for (IntBuffer pixels = page.pixels(); pixels.hasRemaining(); ) {
      int argb = pixels.get();
      if (argb != (0xff000000 | (argb & 255) * 0x010101)) {
        return page;
      }
    }
    return Image.generate(page.width(), page.height(), (x, y) -> page.argb(x, y) << 24 | 0xffffff);
  }

  private static BitmapTypeface.Glyph glyph(Entry entry, Map<Integer, Image> pages) {
    int width = entry.number("width", 0, BitmapTypeface.LARGEST_GLYPH);
    int height = entry.number("height", 0, BitmapTypeface.LARGEST_GLYPH);
    int advance = entry.number("xadvance", -FAR, FAR);
    if (width == 0 || height == 0) {
      return BitmapTypeface.Glyph.blank(advance);
    }
    int number = entry.values.containsKey("page") ? entry.number("page", 0, FAR) : 0;
    Image page = pages.get(number);
    if (page == null) {
      throw entry.context.error(
          entry.line, "no line above names the image of page " + number + ".");
    }
    int x = entry.number("x", 0, page.width());
    int y = entry.number("y", 0, page.height());
    if (x + width > page.width() || y + height > page.height()) {
      throw entry.context.error(
          entry.line, "the character reaches outside its page, which is " + page + ".");
    }
    return new BitmapTypeface.Glyph(
        page.crop(x, y, width, height),
        entry.number("xoffset", -FAR, FAR),
        entry.number("yoffset", -FAR, FAR),
        advance);
  }

  /** One line: a word, then attributes. */
  private record Entry(ImportContext context, int line, String kind, Map<String, String> values) {
    static Entry parse(ImportContext context, int line, String text) {
      Map<String, String> values = new HashMap<>();
      Matcher attribute = ATTRIBUTE.matcher(text);
      while (attribute.find()) {
        values.putIfAbsent(attribute.group(1), attribute.group(attribute.group(2) != null ? 2 : 3));
      }
      return new Entry(context, line, text.split("\\s", 2)[0], values);
    }

    String text(String key) {
      String value = values.get(key);
      if (value == null) {
        throw context.error(line, "\"" + kind + "\" has no \"" + key + "\".");
      }
      return value;
    }

    /** BMFont numbers its box for missing characters -1. */
    int character(String key) {
      return number(key, -1, Character.MAX_CODE_POINT);
    }

    int number(String key, int least, int most) {
      String value = text(key);
      double number =
          value.matches("[-+]?[0-9]+(\\.[0-9]*)?") ? Double.parseDouble(value) : Double.NaN;
      if (number >= least && number <= most) {
        return (int) Math.round(number);
      }
      throw context.error(
          line,
          "\"%s\" is \"%s\", but must be a number from %s to %s."
              .formatted(key, value, least, most));
    }
  }
}
