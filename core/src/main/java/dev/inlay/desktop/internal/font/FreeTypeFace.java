package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.GlyphImage;
import dev.inlay.graphics.text.internal.GlyphImage.Kind;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Glyph_Metrics;
import org.lwjgl.util.freetype.FT_Vector;
import org.lwjgl.util.freetype.FreeType;

/** Draws a font's outlines. It has a FreeType library to itself, so that fonts load in parallel. */
final class FreeTypeFace {
  private static final int SUBPIXELS = 64;
  private static final int LARGEST_GLYPH_IN_EMS = 32;
  private static final int LARGEST_BITMAP = 1000;

  private final long library;
  private final FT_Face face;
  private final String path;
  private final int glyphCount;

  private FreeTypeFace(long library, FT_Face face, String path) {
    this.library = library;
    this.face = face;
    this.path = path;
    this.glyphCount = (int) face.num_glyphs();
  }

  /** The file must stay where it is until {@link #close}. */
  static FreeTypeFace open(ByteBuffer file, int index, String path) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer result = stack.mallocPointer(1);
      int error = FreeType.FT_Init_FreeType(result);
      if (error != 0) {
        throw new ImportException(path, "FreeType did not start: " + describe(error) + ".");
      }
      long library = result.get(0);
      error = FreeType.FT_New_Memory_Face(library, file, index, result);
      if (error != 0) {
        FreeType.FT_Done_FreeType(library);
        throw new ImportException(path, damage("its tables cannot be read", error));
      }
      return new FreeTypeFace(library, FT_Face.create(result.get(0)), path);
    }
  }

  /** Refuses a font that cannot be drawn, having tried every glyph. */
  void check(ImportContext context) {
    if (!FreeType.FT_IS_SCALABLE(face) || unitsPerEm() == 0) {
      throw context.error(
          "the font has no outlines; it may hold only pictures. Use a version with outlines.");
    }
    if (face.num_charmaps() == 0) {
      throw context.error("the font does not say which characters its glyphs are for.");
    }
    if (face.ascender() <= face.descender()) {
      throw context.error("the font is damaged: its lines have no height.");
    }
    FT_Glyph_Metrics measures = slot().metrics();
    for (int glyph = 0; glyph < glyphCount; glyph++) {
      int error = FreeType.FT_Load_Glyph(face, glyph, FreeType.FT_LOAD_NO_SCALE);
      if (error != 0) {
        throw context.error(damage("glyph " + glyph + " cannot be read", error));
      }
      long reach =
          Math.max(
              Math.abs(measures.horiBearingX()) + measures.width(),
              Math.abs(measures.horiBearingY()) + measures.height());
      if (reach > (long) LARGEST_GLYPH_IN_EMS * unitsPerEm()) {
        throw context.error(
            "the font is damaged: glyph %s is more than %s times the font's size."
                .formatted(glyph, LARGEST_GLYPH_IN_EMS));
      }
    }
  }

  String name() {
    String style = nameAt(FT_Face.STYLE_NAME, "Regular");
    return nameAt(FT_Face.FAMILY_NAME, path) + (style.equals("Regular") ? "" : " " + style);
  }

  /** FreeType leaves a name null where the font has none, which LWJGL's accessors do not allow. */
  private String nameAt(int field, String otherwise) {
    long address = MemoryUtil.memGetAddress(face.address() + field);
    return address == MemoryUtil.NULL ? otherwise : MemoryUtil.memASCII(address);
  }

  Metrics metrics(int pixelSize) {
    int gap = Math.max(0, face.height() - face.ascender() + face.descender());
    return new Metrics(
        ems(face.ascender(), pixelSize),
        ems(-face.descender(), pixelSize),
        ems(gap, pixelSize),
        pixelSize,
        pixelSize > 0);
  }

  /** Draws a glyph, smaller than asked if it would be too large for a texture. */
  GlyphImage rasterize(int glyph, int pixelsPerEm, double shift, boolean hardEdges) {
    // A damaged substitution table can name a glyph that is not there; 0 is the font's own box.
    int index = glyph >= 0 && glyph < glyphCount ? glyph : 0;
    require(FreeType.FT_Set_Pixel_Sizes(face, 0, pixelsPerEm), index);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      FreeType.FT_Set_Transform(
          face, null, FT_Vector.calloc(stack).x(Math.round(shift * SUBPIXELS)));
    }
    // Light hinting moves points only up or down, so the spacing that HarfBuzz gives stays true.
    int flags = FreeType.FT_LOAD_NO_BITMAP | FreeType.FT_LOAD_COLOR;
    int hinting = hardEdges ? FreeType.FT_LOAD_NO_HINTING : FreeType.FT_LOAD_TARGET_LIGHT;
    if (FreeType.FT_Load_Glyph(face, index, flags | hinting) != 0) {
      require(FreeType.FT_Load_Glyph(face, index, flags | FreeType.FT_LOAD_NO_HINTING), index);
    }
    FT_GlyphSlot slot = slot();
    long side = Math.max(slot.metrics().width(), slot.metrics().height()) / SUBPIXELS;
    if (side > LARGEST_BITMAP && pixelsPerEm > 1) {
      return rasterize(index, pixelsPerEm / 2, shift, hardEdges);
    }
    require(FreeType.FT_Render_Glyph(slot, FreeType.FT_RENDER_MODE_NORMAL), index);
    FT_Bitmap bitmap = slot.bitmap();
    int pitch = bitmap.pitch();
    ByteBuffer bytes = bitmap.buffer(pitch * bitmap.rows());
    if (bytes == null || bitmap.width() == 0 || bitmap.rows() == 0) {
      return GlyphImage.blank(pixelsPerEm);
    }
    boolean colored = bitmap.pixel_mode() == FreeType.FT_PIXEL_MODE_BGRA;
    Image image =
        Image.generate(
            bitmap.width(),
            bitmap.rows(),
            (x, y) ->
                colored
                    ? straight(bytes, y * pitch + 4 * x)
                    : white(bytes.get(y * pitch + x) & 255, hardEdges));
    Kind kind = colored ? Kind.COLORED : hardEdges ? Kind.BLOCKY : Kind.SMOOTH;
    return new GlyphImage(image, slot.bitmap_left(), -slot.bitmap_top(), pixelsPerEm, kind);
  }

  void close() {
    FreeType.FT_Done_FreeType(library);
  }

  private static int white(int coverage, boolean hardEdges) {
    int alpha = !hardEdges ? coverage : coverage < 128 ? 0 : 255;
    return alpha << 24 | 0xffffff;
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

  private FT_GlyphSlot slot() {
    return Objects.requireNonNull(face.glyph());
  }

  private int unitsPerEm() {
    return Short.toUnsignedInt(face.units_per_EM());
  }

  private double ems(int units, int pixelSize) {
    double ems = units / (double) unitsPerEm();
    return pixelSize == 0 ? ems : Math.rint(ems * pixelSize) / pixelSize;
  }

  private void require(int error, int glyph) {
    if (error != 0) {
      throw new ImportException(path, damage("glyph " + glyph + " cannot be drawn", error));
    }
  }

  private static String damage(String what, int error) {
    return "the font is damaged: "
        + what
        + " ("
        + describe(error)
        + "). Export or download it again.";
  }

  private static String describe(int error) {
    String words = FreeType.FT_Error_String(error);
    return words != null ? words : "FreeType error " + error;
  }
}
