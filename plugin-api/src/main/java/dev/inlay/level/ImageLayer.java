package dev.inlay.level;

import dev.inlay.image.Image;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A layer that is one picture, with its top left at the layer's offset. */
public final class ImageLayer extends Layer {
  private final @Nullable Image image;
  private final boolean repeatedX;
  private final boolean repeatedY;

  private ImageLayer(Builder builder) {
    super(builder);
    image = builder.image;
    repeatedX = builder.repeatedX;
    repeatedY = builder.repeatedY;
  }

  /** Starts a layer with no picture yet. */
  public static Builder builder(String name) {
    return new Builder().name(name);
  }

  /** The picture; editors allow a layer without one. */
  public Optional<Image> image() {
    return Optional.ofNullable(image);
  }

  /** Whether the picture repeats without end to the left and right. */
  public boolean isRepeatedX() {
    return repeatedX;
  }

  /** Whether the picture repeats without end up and down. */
  public boolean isRepeatedY() {
    return repeatedY;
  }

  @Override
  Object body() {
    return List.of(image(), repeatedX, repeatedY);
  }

  /** Describes an image layer. */
  public static final class Builder extends Layer.Builder<Builder> {
    private @Nullable Image image;
    private boolean repeatedX;
    private boolean repeatedY;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** The picture. */
    public Builder image(Image value) {
      image = value;
      return this;
    }

    /** The axes along which the picture repeats; by default neither. */
    public Builder repeated(boolean alongX, boolean alongY) {
      repeatedX = alongX;
      repeatedY = alongY;
      return this;
    }

    @Override
    public ImageLayer build() {
      return new ImageLayer(this);
    }
  }
}
