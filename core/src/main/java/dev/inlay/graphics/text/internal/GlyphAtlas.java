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

  static final int STEP_BITS = 2;

  /** The largest texture that OpenGL 3.3 promises. */
  private static final int PAGE = 1024;

  private static final int MOST_PAGES = 8;
  private static final int MOST_ENTRIES = 50_000;

  private final Painter painter;
  private final Map<Typeface, Map<Strike.Form, Strike>> strikes = new WeakHashMap<>();
  private final List<Texture> pages = new ArrayList<>();
  private RectanglePacker packer = new RectanglePacker(PAGE, PAGE);
  private final Strike.Form probe = new Strike.Form();
  private int page;

  /** The glyphs and strikes made since it last started afresh. */
  private int entries;

  // The latest answer, which the next text most often asks for again.
  private @Nullable Typeface lastFace;
  private @Nullable Strike lastStrike;

  /** Where a glyph lies, with a clear border that lets its edges blend. Blank ones have no page. */
  record Slot(
      @Nullable Texture page,
      float u,
      float v,
      float endU,
      float endV,
      float width,
      float height,
      float left,
      float top,
      int pixelsPerEm,
      boolean colored) {}

  GlyphAtlas(Painter painter) {
    this.painter = painter;
  }

  /** The slots of a face in a {@linkplain Strike.Form form}. It is valid until the next call. */
  Strike strike(Typeface face, int pixelsPerEm, boolean bold, int outline, int rgb) {
    probe.set(pixelsPerEm, bold, outline, rgb);
    Strike strike = lastStrike;
    if (face == lastFace && strike != null && strike.form.equals(probe)) {
      return strike;
    }
    Map<Strike.Form, Strike> known = strikes.get(face);
    strike = known == null ? null : known.get(probe);
    if (strike == null) {
      countEntry();
      strike = new Strike(probe);
      strikes.putIfAbsent(face, new HashMap<>());
      Objects.requireNonNull(strikes.get(face)).put(strike.form, strike);
    }
    lastFace = face;
    lastStrike = strike;
    return strike;
  }

  /** Draws a glyph into the atlas, for a pen that is {@code shift} steps right of a whole pixel. */
  Slot add(Strike strike, Typeface face, int glyph, int shift) {
    countEntry();
    Strike.Form form = strike.form;
    Slot slot = store(picture(face, glyph, form.pixelsPerEm, shift, form, form.outline));
    strike.put(glyph, shift, slot);
    return slot;
  }

  private void countEntry() {
    if (++entries > MOST_ENTRIES) {
      startAfresh();
    }
  }

  private static GlyphImage picture(
      Typeface face, int glyph, int pixelsPerEm, int shift, Strike.Form form, int outline) {
    GlyphImage picture = face.rasterize(glyph, pixelsPerEm, shift / (double) STEPS, form.rgb);
    if (form.bold) {
      picture = GlyphEffects.bold(picture, face.metrics().boldness());
    }
    Image letter = picture.image();
    if (letter == null) {
      return picture;
    }
    double radius = Math.max(0, outline) * picture.pixelsPerEm() / (double) (STEPS * pixelsPerEm);
    double room = (PAGE - Math.max(letter.width(), letter.height())) / 2.0 - 2;
    if (radius > room && !face.metrics().bitmap() && pixelsPerEm > 1) {
      return picture(face, glyph, pixelsPerEm / 2, 0, form, outline < 0 ? outline : outline / 2);
    }
    if (room < 0) {
      return GlyphImage.blank(pixelsPerEm);
    }
    return outline == LETTER ? picture : GlyphEffects.silhouette(picture, Math.min(radius, room));
  }

  private Slot store(GlyphImage picture) {
    Image image = picture.image();
    if (image == null) {
      return new Slot(null, 0, 0, 0, 0, 0, 0, 0, 0, picture.pixelsPerEm(), false);
    }
    int width = image.width() + 2;
    int height = image.height() + 2;
    int[] texels = new int[width * height];
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        texels[(y + 1) * width + x + 1] = Argb.premultiplied(image.argb(x, y));
      }
    }
    boolean colored = picture.kind() == GlyphImage.Kind.COLORED;
    RectanglePacker.Area area = allocate(width, height);
    if (page == pages.size()) {
      pages.add(painter.newTexture(PAGE, PAGE));
    }
    pages.get(page).write(area.x(), area.y(), width, height, texels);
    return new Slot(
        pages.get(page),
        (float) area.x(),
        (float) area.y(),
        (float) (area.x() + width),
        (float) (area.y() + height),
        (float) width,
        (float) height,
        picture.left() - 1f,
        picture.top() - 1f,
        picture.pixelsPerEm(),
        colored);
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

  /** The strike in use is emptied, and dropped once another has taken its place. */
  private void startAfresh() {
    if (lastStrike != null) {
      lastStrike.clear();
    }
    strikes.clear();
    packer = new RectanglePacker(PAGE, PAGE);
    page = 0;
    entries = 0;
  }
}
