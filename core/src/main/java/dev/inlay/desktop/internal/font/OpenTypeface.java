package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.GlyphImage;
import dev.inlay.graphics.text.internal.Typeface;
import dev.inlay.plugin.ImportContext;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * A font file in native memory. It is a value that may outlive the engine that loaded it, so that
 * memory is freed once nothing refers to it. The methods are synchronized both because neither
 * library may be entered twice, and to keep this reachable while one of them runs.
 */
final class OpenTypeface implements Typeface {
  private static final Cleaner CLEANER = Cleaner.create();

  private final FreeTypeFace outlines;
  private final HarfBuzzFont shaper;
  private final String name;
  private final Metrics metrics;

  private OpenTypeface(FreeTypeFace outlines, HarfBuzzFont shaper, int pixelSize) {
    this.outlines = outlines;
    this.shaper = shaper;
    name = outlines.name();
    metrics = outlines.metrics(pixelSize);
  }

  /** A {@code pixelSize} above 0 is the one size at which it is drawn, without soft edges. */
  static OpenTypeface open(ImportContext context, int face, int pixelSize) {
    ByteBuffer file = MemoryUtil.memAlloc(context.bytes().length).put(0, context.bytes());
    FreeTypeFace outlines;
    try {
      outlines = FreeTypeFace.open(file, face, context);
    } catch (RuntimeException refusal) {
      MemoryUtil.memFree(file);
      throw refusal;
    }
    HarfBuzzFont shaper = new HarfBuzzFont(file, face);
    OpenTypeface typeface = new OpenTypeface(outlines, shaper, pixelSize);
    CLEANER.register(
        typeface,
        () -> {
          shaper.close();
          outlines.close();
          MemoryUtil.memFree(file);
        });
    return typeface;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Metrics metrics() {
    return metrics;
  }

  @Override
  public synchronized boolean has(int codePoint) {
    return shaper.has(codePoint);
  }

  @Override
  public synchronized void shape(
      String text,
      int start,
      int end,
      boolean rightToLeft,
      boolean kerning,
      List<ShapedGlyph> out) {
    shaper.load(text, start, end, rightToLeft);
    shaper.shape(this, kerning, out);
  }

  @Override
  public synchronized GlyphImage rasterize(int glyph, int pixelsPerEm, double shift) {
    return metrics.bitmap()
        ? outlines.rasterize(glyph, metrics.gridSize(), 0, true)
        : outlines.rasterize(glyph, pixelsPerEm, shift, false);
  }
}
