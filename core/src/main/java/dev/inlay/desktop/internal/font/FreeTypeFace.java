package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.Typeface.Metrics;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FreeType;

/**
 * A font as FreeType has opened it. It has a FreeType library to itself, so that fonts load in
 * parallel.
 */
final class FreeTypeFace {
  private final long library;
  private final FT_Face face;
  private final String path;

  private FreeTypeFace(long library, FT_Face face, String path) {
    this.library = library;
    this.face = face;
    this.path = path;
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
  GlyphSurvey check(ImportContext context) {
    if (!FreeType.FT_IS_SCALABLE(face) || unitsPerEm() == 0 || face.num_glyphs() == 0) {
      throw context.error(
          "the font has no outlines; it may hold only pictures. Use a version with outlines.");
    }
    if (face.num_charmaps() == 0) {
      throw context.error("the font does not say which characters its glyphs are for.");
    }
    if (face.ascender() <= face.descender()) {
      throw context.error("the font is damaged: its lines have no height.");
    }
    return new GlyphSurvey(face, context);
  }

  /** Only one may be in use at a time, since it keeps track of the face's size. */
  GlyphRasterizer newRasterizer(GlyphSurvey survey) {
    return new GlyphRasterizer(face, survey, path);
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

  void close() {
    FreeType.FT_Done_FreeType(library);
  }

  private int unitsPerEm() {
    return Short.toUnsignedInt(face.units_per_EM());
  }

  private double ems(int units, int pixelSize) {
    double ems = units / (double) unitsPerEm();
    return pixelSize == 0 ? ems : Math.rint(ems * pixelSize) / pixelSize;
  }

  static String damage(String what, int error) {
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
