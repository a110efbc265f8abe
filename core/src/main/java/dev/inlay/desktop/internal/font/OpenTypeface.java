package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.GlyphImage;
import dev.inlay.graphics.text.internal.Typeface;
import dev.inlay.plugin.ImportContext;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * A font file in native memory. The engine releases that when the font is unloaded or the engine
 * closes. A font is a value that may outlive both, so it then keeps the file on the heap and opens
 * it again if it is used; the collector frees what is opened so. The methods are synchronized both
 * because neither library may be entered twice, and to keep this reachable while one of them runs.
 */
final class OpenTypeface implements Typeface {
  private record Opened(
      ByteBuffer file, FreeTypeFace outlines, HarfBuzzFont shaper, Cleaner.Cleanable cleanup) {}

  private static final Cleaner CLEANER = Cleaner.create();

  private final String path;
  private final int face;
  private final String name;
  private final Metrics metrics;
  private @Nullable Opened opened;

  /** The file, while it is not open. */
  private byte[] resting;

  /** A {@code pixelSize} above 0 is the one size at which it is drawn, without soft edges. */
  OpenTypeface(ImportContext context, int face, int pixelSize) {
    path = context.path();
    this.face = face;
    resting = context.bytes();
    FreeTypeFace outlines = open().outlines;
    try {
      outlines.check(context);
    } catch (RuntimeException refusal) {
      release();
      throw refusal;
    }
    name = outlines.name();
    metrics = outlines.metrics(pixelSize);
  }

  private Opened open() {
    if (opened != null) {
      return opened;
    }
    ByteBuffer file = MemoryUtil.memAlloc(resting.length).put(0, resting);
    FreeTypeFace outlines;
    try {
      outlines = FreeTypeFace.open(file, face, path);
    } catch (RuntimeException refusal) {
      MemoryUtil.memFree(file);
      throw refusal;
    }
    HarfBuzzFont shaper = new HarfBuzzFont(file, face);
    Runnable free =
        () -> {
          shaper.close();
          outlines.close();
          MemoryUtil.memFree(file);
        };
    resting = new byte[0];
    opened = new Opened(file, outlines, shaper, CLEANER.register(this, free));
    return opened;
  }

  @Override
  public synchronized boolean release() {
    if (opened == null) {
      return false;
    }
    resting = new byte[opened.file.capacity()];
    opened.file.get(0, resting);
    opened.cleanup.clean();
    opened = null;
    return true;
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
    return open().shaper.has(codePoint);
  }

  @Override
  public synchronized void shape(
      String text,
      int start,
      int end,
      boolean rightToLeft,
      boolean kerning,
      List<ShapedGlyph> out) {
    HarfBuzzFont shaper = open().shaper;
    shaper.load(text, start, end, rightToLeft);
    shaper.shape(this, kerning, out);
  }

  @Override
  public synchronized GlyphImage rasterize(int glyph, int pixelsPerEm, double shift) {
    FreeTypeFace outlines = open().outlines;
    return metrics.bitmap()
        ? outlines.rasterize(glyph, metrics.gridSize(), 0, true)
        : outlines.rasterize(glyph, pixelsPerEm, shift, false);
  }
}
