package dev.inlay.resource;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.SoundFiles;
import dev.inlay.graphics.text.Font;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.internal.JsonBinding;
import dev.inlay.sprite.SpriteSheet;
import java.util.ArrayList;
import java.util.List;

/** Names the kinds of file that the engine reads with no plugin. */
public final class Assets {
  private Assets() {}

  /** A PNG, JPEG or BMP picture, or the first frame of a GIF. */
  public static Asset<Image> image(String path) {
    return Asset.of(Image.class, path);
  }

  /** A GIF with all its frames and their durations, under one tag named {@code default}. */
  public static Asset<SpriteSheet> gif(String path) {
    return Asset.of(SpriteSheet.class, path);
  }

  /** A WAV, Ogg Vorbis or MP3 sound. One of over ten seconds is decoded as it plays. */
  public static Asset<Sound> sound(String path) {
    return Asset.of(Sound.class, path);
  }

  /** A sound that is decoded as it plays, whatever its length. */
  public static Asset<Sound> music(String path) {
    return sound(path).with(SoundFiles.STREAM_OPTION, "true");
  }

  /** Alternative files: the first that is there and can be read wins. */
  @SafeVarargs
  public static <T> Loadable<T> firstOf(Asset<T> first, Asset<T>... alternatives) {
    List<Asset<T>> all = new ArrayList<>(List.of(first));
    for (Asset<T> alternative : alternatives) {
      all.add(alternative);
    }
    return new FallbackLoadable<>(List.copyOf(all));
  }

  /** A TrueType, OpenType or BMFont font. */
  public static Asset<Font> font(String path) {
    return Asset.of(Font.class, path);
  }

  /** Any file as text, decoded as {@link dev.inlay.plugin.ImportContext#text} describes. */
  public static Asset<String> text(String path) {
    return Asset.of(String.class, path);
  }

  /** Any file as it is. Resources of one file share the array. */
  public static Asset<byte[]> bytes(String path) {
    return Asset.of(byte[].class, path);
  }

  /**
   * A JSON file bound to a record, or to an array of them. Components may be numbers, strings,
   * enums, lists, maps and other records. Each must be in the file unless it is an {@code
   * Optional}; fields that the record lacks are ignored.
   */
  public static <T> Asset<T> json(Class<T> type, String path) {
    return Asset.of(type, path).with(JsonBinding.OPTION, "true");
  }
}
