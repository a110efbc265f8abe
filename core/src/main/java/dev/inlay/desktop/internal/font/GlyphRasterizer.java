package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.GlyphImage;
import dev.inlay.graphics.text.internal.GlyphImage.Kind;
import dev.inlay.image.Image;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Color;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Outline;
import org.lwjgl.util.freetype.FT_Vector;
import org.lwjgl.util.freetype.FreeType;
import org.slf4j.LoggerFactory;

/**
 * Draws a font's glyphs with FreeType. It never throws: a glyph that cannot be drawn in the best
 * way is drawn as a plain outline, and failing that is left out with a warning.
 */
final class GlyphRasterizer {
  private static final int SUBPIXELS = 64;
  private static final int LARGEST_BITMAP = 1000;

  // FreeType draws SVG only through another library.
  private static final int OUTLINE = FreeType.FT_LOAD_NO_SVG | FreeType.FT_LOAD_NO_BITMAP;
  private static final int PLAIN = OUTLINE | FreeType.FT_LOAD_NO_HINTING;

  /** Light hinting moves points only up or down, so the spacing that HarfBuzz gives stays true. */
  private static final int SMOOTH = OUTLINE | FreeType.FT_LOAD_TARGET_LIGHT;

  /** The font's own bitmap for the size, or else its outline fitted to whole pixels. */
  private static final int FITTED = FreeType.FT_LOAD_NO_SVG | FreeType.FT_LOAD_TARGET_MONO;

  private final FT_Face face;
  private final FT_GlyphSlot slot;
  private final GlyphSurvey survey;
  private final String path;
  private int size;
  private boolean warned;

  GlyphRasterizer(FT_Face face, GlyphSurvey survey, String path) {
    this.face = face;
    this.survey = survey;
    this.path = path;
    slot = Objects.requireNonNull(face.glyph());
  }

  /** Draws a glyph, smaller than asked if it would be too large for a texture. */
  GlyphImage rasterize(int id, int pixelsPerEm, double shift, int rgb, boolean hardEdges) {
    int glyph = drawable(id);
    boolean layered = survey.isLayered(glyph);
    long reach =
        (long) survey.reach(glyph) * pixelsPerEm / Short.toUnsignedInt(face.units_per_EM());
    int error = prepare(pixelsPerEm, shift, rgb);
    if (error == 0) {
      error = load(glyph, hardEdges);
    }
    if (error == 0 && (layered ? reach > LARGEST_BITMAP : isTooLarge()) && pixelsPerEm > 1) {
      return rasterize(glyph, pixelsPerEm / 2, shift, rgb, hardEdges);
    }
    // Layers can be blended only from grey bitmaps.
    int mode =
        hardEdges && !layered ? FreeType.FT_RENDER_MODE_MONO : FreeType.FT_RENDER_MODE_NORMAL;
    if (error != 0 || isTooLarge() || FreeType.FT_Render_Glyph(slot, mode) != 0) {
      error = size == pixelsPerEm ? FreeType.FT_Load_Glyph(face, glyph, PLAIN) : error;
      if (error != 0 || isTooLarge() || FreeType.FT_Render_Glyph(slot, mode) != 0) {
        warnOnce(glyph, pixelsPerEm);
        return GlyphImage.blank(pixelsPerEm);
      }
    }
    boolean colored = slot.bitmap().pixel_mode() == FreeType.FT_PIXEL_MODE_BGRA;
    return new GlyphImage(
        read(slot.bitmap(), hardEdges),
        slot.bitmap_left(),
        -slot.bitmap_top(),
        pixelsPerEm,
        colored ? Kind.COLORED : hardEdges ? Kind.BLOCKY : Kind.SMOOTH);
  }

  /** The whole pixels by which the pen moves after a glyph with hard edges, or -1 if unknown. */
  int hardAdvance(int id, int pixelsPerEm) {
    return prepare(pixelsPerEm, 0, 0) == 0 && load(drawable(id), true) == 0
        ? (int) Math.round(slot.advance().x() / (double) SUBPIXELS)
        : -1;
  }

  /** A substitution can name a glyph that is not there, or a picture; 0 is the font's own box. */
  private int drawable(int glyph) {
    return glyph >= 0 && glyph < survey.glyphCount() && !survey.isOnlyPicture(glyph) ? glyph : 0;
  }

  private int prepare(int pixelsPerEm, double shift, int rgb) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      FreeType.FT_Set_Transform(
          face, null, FT_Vector.calloc(stack).x(Math.round(shift * SUBPIXELS)));
      if (survey.usesTextColor()) {
        FT_Color color = FT_Color.malloc(stack).alpha((byte) 255);
        color.red((byte) (rgb >> 16)).green((byte) (rgb >> 8)).blue((byte) rgb);
        FreeType.FT_Palette_Set_Foreground_Color(face, color);
      }
    }
    int error = size == pixelsPerEm ? 0 : FreeType.FT_Set_Pixel_Sizes(face, 0, pixelsPerEm);
    size = error == 0 ? pixelsPerEm : 0;
    return error;
  }

  private int load(int glyph, boolean hardEdges) {
    int color = survey.isLayered(glyph) ? FreeType.FT_LOAD_COLOR : 0;
    boolean fitted = hardEdges && color == 0;
    int error =
        FreeType.FT_Load_Glyph(face, glyph, fitted ? FITTED : (hardEdges ? PLAIN : SMOOTH) | color);
    if (error != 0) {
      return FreeType.FT_Load_Glyph(face, glyph, PLAIN | color);
    }
    if (!fitted || slot.format() != FreeType.FT_GLYPH_FORMAT_OUTLINE) {
      return 0;
    }
    // A pixel font at its own size is exact as it is, and hinting could only spoil it.
    boolean exact = FreeType.FT_Load_Glyph(face, glyph, PLAIN) == 0 && liesOnPixels(slot.outline());
    return exact ? 0 : FreeType.FT_Load_Glyph(face, glyph, FITTED);
  }

  private static boolean liesOnPixels(FT_Outline outline) {
    for (int i = 0; i < Short.toUnsignedInt(outline.n_points()); i++) {
      FT_Vector point = outline.points().get(i);
      if (Math.floorMod(point.x() + 2, SUBPIXELS) > 4
          || Math.floorMod(point.y() + 2, SUBPIXELS) > 4) {
        return false;
      }
    }
    return true;
  }

  private boolean isTooLarge() {
    return Math.max(slot.metrics().width(), slot.metrics().height()) / SUBPIXELS > LARGEST_BITMAP;
  }

  private void warnOnce(int glyph, int pixelsPerEm) {
    if (!warned) {
      warned = true;
      LoggerFactory.getLogger(GlyphRasterizer.class)
          .warn(
              "{}: glyph {} cannot be drawn at size {}, so it is left out, as any others like it will be. The font may be damaged.",
              path,
              glyph,
              pixelsPerEm);
    }
  }

  private static @Nullable Image read(FT_Bitmap bitmap, boolean hardEdges) {
    int pitch = bitmap.pitch();
    ByteBuffer bytes = pitch <= 0 ? null : bitmap.buffer(pitch * bitmap.rows());
    if (bytes == null || bitmap.width() == 0 || bitmap.rows() == 0) {
      return null;
    }
    if (bitmap.pixel_mode() == FreeType.FT_PIXEL_MODE_BGRA) {
      return Image.generate(
          bitmap.width(), bitmap.rows(), (x, y) -> straight(bytes, y * pitch + 4 * x));
    }
    int bits =
        switch (bitmap.pixel_mode()) {
          case FreeType.FT_PIXEL_MODE_MONO -> 1;
          case FreeType.FT_PIXEL_MODE_GRAY2 -> 2;
          case FreeType.FT_PIXEL_MODE_GRAY4 -> 4;
          default -> 8;
        };
    int full = (1 << bits) - 1;
    return Image.generate(
        bitmap.width(),
        bitmap.rows(),
        (x, y) -> {
          int level = (bytes.get(y * pitch + x * bits / 8) >> (8 - bits - x * bits % 8)) & full;
          int alpha = !hardEdges ? level * 255 / full : 2 * level < full ? 0 : 255;
          return alpha << 24 | 0xffffff;
        });
  }

  /** FreeType's colours are blue, green, red and alpha, multiplied by the alpha. */
  private static int straight(ByteBuffer bytes, int at) {
    int alpha = bytes.get(at + 3) & 255;
    int argb = alpha << 24;
    for (int channel = 0; channel < 3 && alpha > 0; channel++) {
      argb |= Math.min(255, (bytes.get(at + channel) & 255) * 255 / alpha) << (8 * channel);
    }
    return argb;
  }
}
