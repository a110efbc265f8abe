package dev.inlay.tiled.internal;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Optional;

/** Reads the {@code image} of a tileset, tile or image layer, whether it is a file or embedded. */
final class Images {
  private Images() {}

  /** The owner's picture as it is; empty where none was chosen. */
  static Optional<Image> of(Session session, Element owner) {
    return owner.child("image").flatMap(image -> read(session, image));
  }

  /** The same with its transparent colour cleared. */
  static Optional<Image> keyed(Session session, Element owner) {
    Optional<Color> key = owner.child("image").flatMap(image -> image.color("trans"));
    return of(session, owner)
        .map(image -> key.map(color -> cleared(image, color.toArgb())).orElse(image));
  }

  private static Optional<Image> read(Session session, Element image) {
    String source = image.string("source");
    if (source.startsWith("data:") && source.contains(";base64,")) {
      return Optional.of(embedded(image, source.substring(source.indexOf(',') + 1)));
    } else if (image.has("source")) {
      return Optional.of(session.references().open(image, "source").image());
    }
    return image
        .child("data")
        .filter(data -> !data.content().text().isBlank())
        .map(data -> embedded(data, data.content().text()));
  }

  private static Image embedded(Element element, String base64) {
    return element.file().decodeImage(BinaryGids.base64(element, base64, "an embedded image"));
  }

  private static Image cleared(Image image, int key) {
    return Image.generate(
        image.width(), image.height(), (x, y) -> image.argb(x, y) == key ? 0 : image.argb(x, y));
  }
}
