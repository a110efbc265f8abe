package dev.inlay.resource.internal;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Limit;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.util.Set;

/** Reads a GIF as a sprite sheet with one tag over all its frames. */
final class GifImporter implements Importer<SpriteSheet> {
  @Override
  public Class<SpriteSheet> type() {
    return SpriteSheet.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("gif");
  }

  @Override
  public SpriteSheet read(ImportContext context) {
    GifReader gif = new GifReader(context.bytes(), context);
    SpriteSheet.Builder sheet = SpriteSheet.builder();
    int count = 0;
    while (gif.next()) {
      Image frame = gif.picture();
      count++;
      context.checkLimit(Limit.FRAMES, count);
      context.checkLimit(Limit.DECOMPRESSED_BYTES, (long) count * frame.width() * frame.height());
      sheet.frame(frame, gif.duration());
    }
    return sheet.tag(Tag.of("default", 0, count - 1).withRepeat(gif.passes())).build();
  }
}
