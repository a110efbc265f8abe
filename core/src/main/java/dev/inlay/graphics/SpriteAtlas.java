package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.image.Image;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An image with named rectangles. It is immutable. */
public final class SpriteAtlas {
  private final Map<String, Sprite> sprites;

  private SpriteAtlas(Map<String, Sprite> sprites) {
    this.sprites = new LinkedHashMap<>(sprites);
  }

  /** Starts an atlas of this image, with no regions. */
  public static Builder builder(Image image) {
    return new Builder(image);
  }

  /** The regions' names, in the order added. */
  public List<String> names() {
    return List.copyOf(sprites.keySet());
  }

  /** The region with this name. An unknown name is refused with the list of the known ones. */
  public Sprite sprite(String name) {
    return findSprite(name).orElseThrow(() -> Names.unknown("region", name, "the atlas", names()));
  }

  /** The region with this name, if there is one. */
  public Optional<Sprite> findSprite(String name) {
    return Optional.ofNullable(sprites.get(name));
  }

  /** A loop of the regions with these names. */
  public Animation animation(Duration each, String... names) {
    return Animation.of(each, Arrays.stream(names).map(this::sprite).toList());
  }

  /** Collects the regions. */
  public static final class Builder {
    private final Image image;
    private final Map<String, Sprite> sprites = new LinkedHashMap<>();

    private Builder(Image image) {
      this.image = image;
    }

    /** Names a rectangle, which must lie inside the image. No two may share a name. */
    public Builder region(String name, int x, int y, int width, int height) {
      if (sprites.putIfAbsent(name, Sprite.of(image, x, y, width, height)) != null) {
        throw Arguments.refused("The atlas already has a region \"" + name + "\".");
      }
      return this;
    }

    /** The atlas. */
    public SpriteAtlas build() {
      return new SpriteAtlas(sprites);
    }
  }
}
