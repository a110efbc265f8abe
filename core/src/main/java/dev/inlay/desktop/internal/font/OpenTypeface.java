package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.CodePointCache;
import dev.inlay.graphics.text.internal.GlyphImage;
import dev.inlay.graphics.text.internal.GlyphList;
import dev.inlay.graphics.text.internal.Typeface;
import dev.inlay.plugin.ImportContext;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.util.Arrays;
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
  private final GlyphSurvey survey;
  private final CodePointCache glyphIds = new CodePointCache();

  /** With a pixel size, each glyph's advance in whole pixels, or -1 until it is needed. */
  private final int[] hardAdvances;

  private @Nullable Opened opened;
  private @Nullable GlyphRasterizer rasterizer;

  /** The file, while it is not open. */
  private byte[] resting;

  /** A {@code pixelSize} above 0 is the one size at which it is drawn, without soft edges. */
  OpenTypeface(ImportContext context, int face, int pixelSize) {
    path = context.path();
    this.face = face;
    resting = context.bytes();
    FreeTypeFace outlines = open().outlines;
    try {
      survey = outlines.check(context);
    } catch (RuntimeException refusal) {
      release();
      throw refusal;
    }
    name = outlines.name();
    metrics = outlines.metrics(pixelSize);
    hardAdvances = new int[pixelSize > 0 ? survey.glyphCount() : 0];
    Arrays.fill(hardAdvances, -1);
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
    rasterizer = null;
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
  public boolean hasLayersInTextColor() {
    return survey.usesTextColor();
  }

  @Override
  public boolean has(int codePoint) {
    int glyph = glyphIds.get(codePoint);
    if (glyph == CodePointCache.UNKNOWN) {
      glyph = glyphIds.put(codePoint, glyphFor(codePoint));
    }
    return glyph >= 0 && !survey.isOnlyPicture(glyph);
  }

  private synchronized int glyphFor(int codePoint) {
    return open().shaper.glyphFor(codePoint);
  }

  @Override
  public synchronized void shape(String text, int start, int end, int options, GlyphList out) {
    HarfBuzzFont shaper = open().shaper;
    int count = shaper.shape(text, start, end, options);
    for (int i = 0; i < count; i++) {
      // A damaged table can name a glyph that is not there; 0 is the font's own box.
      int named = shaper.glyph(i);
      int glyph = named >= 0 && named < survey.glyphCount() ? named : 0;
      out.add(
          this,
          glyph,
          shaper.index(i),
          advance(shaper, glyph, shaper.advance(i)),
          ems(shaper, shaper.offsetX(i)),
          ems(shaper, -shaper.offsetY(i)));
    }
  }

  /** A glyph that is fitted to pixels has an advance of its own, to which kerning is added. */
  private double advance(HarfBuzzFont shaper, int glyph, int units) {
    if (!metrics.bitmap() || units == 0) {
      return ems(shaper, units);
    }
    if (hardAdvances[glyph] < 0) {
      hardAdvances[glyph] = rasterizer().hardAdvance(glyph, metrics.gridSize());
    }
    return hardAdvances[glyph] < 0
        ? ems(shaper, units)
        : hardAdvances[glyph] / (double) metrics.gridSize()
            + ems(shaper, units - shaper.plainAdvance(glyph));
  }

  private double ems(HarfBuzzFont shaper, int units) {
    double ems = units / (double) shaper.unitsPerEm();
    return metrics.bitmap() ? Math.rint(ems * metrics.gridSize()) / metrics.gridSize() : ems;
  }

  @Override
  public synchronized GlyphImage rasterize(int glyph, int pixelsPerEm, double shift, int rgb) {
    return metrics.bitmap()
        ? rasterizer().rasterize(glyph, metrics.gridSize(), 0, rgb, true)
        : rasterizer().rasterize(glyph, pixelsPerEm, shift, rgb, false);
  }

  private GlyphRasterizer rasterizer() {
    if (rasterizer == null) {
      rasterizer = open().outlines.newRasterizer(survey);
    }
    return rasterizer;
  }
}
