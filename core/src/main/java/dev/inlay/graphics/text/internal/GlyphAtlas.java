package dev.inlay.graphics.text.internal;

import dev.inlay.geom.internal.RectanglePacker;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One renderer's glyphs, of all fonts and sizes, packed on a few textures so that text takes few
 * draw calls. When they are full it starts afresh, and what is still on screen is drawn again.
 */
final class GlyphAtlas {
  /** In place of an outline's width: the letter itself. */
  static final int LETTER = -1;

  /** The steps in a pixel, for both the pen's place and an outline's width. */
  static final int STEPS = 4;

  /** The largest texture that OpenGL 3.3 promises. */
  private static final int PAGE = 1024;

  private static final int MOST_PAGES = 8;
  private static final int MOST_GLYPHS = 50_000;

  private final Map<Typeface, Map<Key, Slot>> slots = new WeakHashMap<>();
  private final List<Texture> pages = new ArrayList<>();
  private RectanglePacker packer = new RectanglePacker(PAGE, PAGE);
  private final Key probe = new Key(0);
  private int page;

  private int glyphs;

  /** Where a glyph lies, with a clear border that lets its edges blend. Blank ones have no page. */
  record Slot(
      @Nullable Texture page,
      int u,
      int v,
      int width,
      int height,
      int left,
      int top,
      int pixelsPerEm,
      boolean colored) {}

  /** A glyph's picture, with {@code shift} and {@code outline} in {@link #STEPS}. */
  Slot find(
      Painter painter,
      Typeface face,
      int glyph,
      int pixelsPerEm,
      int shift,
      boolean bold,
      int outline) {
    probe.bits =
        (long) glyph << 32
            | (long) pixelsPerEm << 18
            | (outline + 1L) << 3
            | (long) shift << 1
            | (bold ? 1 : 0);
    Map<Key, Slot> known = slots.get(face);
    Slot slot = known == null ? null : known.get(probe);
    if (slot == null) {
      if (++glyphs > MOST_GLYPHS) {
        startAfresh();
      }
      slot = store(painter, picture(face, glyph, pixelsPerEm, shift, bold, outline));
      slots.computeIfAbsent(face, unused -> new HashMap<>()).put(new Key(probe.bits), slot);
    }
    return slot;
  }

  private static GlyphImage picture(
      Typeface face, int glyph, int pixelsPerEm, int shift, boolean bold, int outline) {
    GlyphImage picture = face.rasterize(glyph, pixelsPerEm, shift / (double) STEPS);
    if (bold) {
      picture = GlyphEffects.bold(picture, face.metrics().boldness());
    }
    Image letter = picture.image();
    if (letter == null) {
      return picture;
    }
    double radius = Math.max(0, outline) * picture.pixelsPerEm() / (double) (STEPS * pixelsPerEm);
    double room = (PAGE - Math.max(letter.width(), letter.height())) / 2.0 - 2;
    if (radius > room && !face.metrics().bitmap() && pixelsPerEm > 1) {
      return picture(face, glyph, pixelsPerEm / 2, 0, bold, outline < 0 ? outline : outline / 2);
    }
    if (room < 0) {
      return GlyphImage.blank(pixelsPerEm);
    }
    return outline == LETTER ? picture : GlyphEffects.silhouette(picture, Math.min(radius, room));
  }

  private Slot store(Painter painter, GlyphImage picture) {
    Image image = picture.image();
    if (image == null) {
      return new Slot(null, 0, 0, 0, 0, 0, 0, picture.pixelsPerEm(), false);
    }
    int width = image.width() + 2;
    int height = image.height() + 2;
    int[] texels = new int[width * height];
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        texels[(y + 1) * width + x + 1] = Argb.premultiplied(image.argb(x, y));
      }
    }
    RectanglePacker.Area area = allocate(width, height);
    if (page == pages.size()) {
      pages.add(painter.newTexture(PAGE, PAGE));
    }
    pages.get(page).write(area.x(), area.y(), width, height, texels);
    return new Slot(
        pages.get(page),
        area.x(),
        area.y(),
        width,
        height,
        picture.left() - 1,
        picture.top() - 1,
        picture.pixelsPerEm(),
        picture.kind() == GlyphImage.Kind.COLORED);
  }

  private RectanglePacker.Area allocate(int width, int height) {
    // Few heights, so that the letters of one size share shelves.
    int step = Math.max(8, Integer.highestOneBit(height) / 4);
    int shelfHeight = (height + step - 1) / step * step;
    RectanglePacker.Area area = packer.allocate(width, shelfHeight);
    if (area == null) {
      packer = new RectanglePacker(PAGE, PAGE);
      if (++page == MOST_PAGES) {
        startAfresh();
      }
      area = Objects.requireNonNull(packer.allocate(width, shelfHeight));
    }
    return area;
  }

  private void startAfresh() {
    slots.clear();
    packer = new RectanglePacker(PAGE, PAGE);
    page = 0;

    glyphs = 0;
  }

  /** Unlike a Long, it can be reused for looking up, so that drawing makes no garbage. */
  private static final class Key {
    long bits;

    Key(long bits) {
      this.bits = bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && bits == key.bits;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(bits * 0x9e3779b97f4a7c15L);
    }
  }
}
