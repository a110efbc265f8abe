package dev.inlay.cli;

import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteLayer;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import dev.inlay.sprite.UserData;

/** What {@code inspect} says of a sprite. */
final class SpriteReport {
  private SpriteReport() {}

  static Report of(SpriteSheet sheet) {
    Report report =
        new Report()
            .add("type", "sprite")
            .add("width", sheet.width())
            .add("height", sheet.height())
            .add("frameCount", sheet.frames().size())
            .add(
                "durationsMs",
                sheet.frames().stream().map(frame -> frame.duration().toMillis()).toList());
    return withUserData(report, sheet.userData())
        .add("tags", sheet.tags().stream().map(SpriteReport::tag).toList())
        .add("slices", sheet.slices().stream().map(SpriteReport::slice).toList())
        .add("layers", sheet.layers().stream().map(SpriteReport::layer).toList());
  }

  private static Report tag(Tag tag) {
    Report report =
        new Report()
            .add("type", "tag")
            .add("name", tag.name())
            .add("from", tag.from())
            .add("to", tag.to())
            .add("direction", tag.direction())
            .addUnless(0, "repeat", tag.repeat());
    return withUserData(report, tag.userData());
  }

  private static Report slice(Slice slice) {
    return withUserData(
            new Report().add("type", "slice").add("name", slice.name()), slice.userData())
        .add("keys", slice.keys().stream().map(SpriteReport::key).toList());
  }

  private static Report key(Slice.Key key) {
    return new Report()
        .add("type", "key")
        .add("frame", key.frame())
        .add("bounds", key.bounds())
        .addIfPresent("center", key.center())
        .addIfPresent("pivot", key.pivot());
  }

  private static Report layer(SpriteLayer layer) {
    return withUserData(
        new Report().add("type", "layer").add("name", String.join("/", layer.path())),
        layer.userData());
  }

  private static Report withUserData(Report report, UserData data) {
    return report
        .addUnless("", "text", data.text())
        .addIfPresent("color", data.color())
        .addProperties(data.properties());
  }
}
