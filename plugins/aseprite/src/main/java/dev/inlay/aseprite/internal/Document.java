package dev.inlay.aseprite.internal;

import dev.inlay.sprite.Slice;
import dev.inlay.sprite.Tag;
import dev.inlay.sprite.UserData;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A parsed native file. */
record Document(
    Header header,
    List<Layer> layers,
    List<Moment> moments,
    List<Tag> tags,
    List<Slice> slices,
    UserData userData) {
  /** One frame before it is flattened, with its cels by layer index. */
  record Moment(Duration duration, Colors colors, Map<Integer, Cel> cels) {}
}
