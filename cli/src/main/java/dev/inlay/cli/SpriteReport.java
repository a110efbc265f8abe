package dev.inlay.cli;

import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteLayer;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import dev.inlay.sprite.UserData;

/** What {@code inspect} says of a sprite. */
final class SpriteFacts {
  private SpriteFacts() {}

  static Facts of(SpriteSheet sheet) {
    Facts facts =
        new Facts()
            .add("type", "sprite")
            .add("width", sheet.width())
            .add("height", sheet.height())
            .add("frameCount", sheet.frames().size())
            .add(
                "durationsMs",
                sheet.frames().stream().map(frame -> frame.duration().toMillis()).toList());
    return withUserData(facts, sheet.userData())
        .add("tags", sheet.tags().stream().map(SpriteFacts::tag).toList())
        .add("slices", sheet.slices().stream().map(SpriteFacts::slice).toList())
        .add("layers", sheet.layers().stream().map(SpriteFacts::layer).toList());
  }

  private static Facts tag(Tag tag) {
    Facts facts =
        new Facts()
            .add("type", "tag")
            .add("name", tag.name())
            .add("from", tag.from())
            .add("to", tag.to())
            .add("direction", tag.direction())
            .addUnless(0, "repeat", tag.repeat());
    return withUserData(facts, tag.userData());
  }

  private static Facts slice(Slice slice) {
    return withUserData(
            new Facts().add("type", "slice").add("name", slice.name()), slice.userData())
        .add("keys", slice.keys().stream().map(SpriteFacts::key).toList());
  }

  private static Facts key(Slice.Key key) {
    return new Facts()
        .add("type", "key")
        .add("frame", key.frame())
        .add("bounds", key.bounds())
        .addIfPresent("center", key.center())
        .addIfPresent("pivot", key.pivot());
  }

  private static Facts layer(SpriteLayer layer) {
    return withUserData(
        new Facts().add("type", "layer").add("name", String.join("/", layer.path())),
        layer.userData());
  }

  private static Facts withUserData(Facts facts, UserData data) {
    return facts
        .addUnless("", "text", data.text())
        .addIfPresent("color", data.color())
        .addProperties(data.properties());
  }
}
