package dev.inlay.aseprite.internal;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import dev.inlay.sprite.SpriteSheet;
import java.util.Set;

/** Lets a native file stand wherever a picture is wanted, such as the image of a Tiled tileset. */
public final class FirstFrameImporter implements Importer<Image> {
  @Override
  public Class<Image> type() {
    return Image.class;
  }

  @Override
  public Set<String> extensions() {
    return NativeImporter.EXTENSIONS;
  }

  @Override
  public Image read(ImportContext context) {
    SpriteSheet sheet = new NativeImporter().read(context);
    return sheet.frame(0).toImage();
  }
}
