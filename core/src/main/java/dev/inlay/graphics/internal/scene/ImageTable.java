package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.RowAllocator;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.texture.TextureCache;
import dev.inlay.graphics.internal.texture.TextureGrid;
import dev.inlay.image.Image;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the images that a world's sprites show, and remembers where each is on the GPU, so that
 * drawing a sprite needs no hash look-up.
 */
final class ImageTable {
  /** The number of no image. */
  static final int NONE = 0;

  /** Where an image is in the batch that is being collected. */
  static final class Binding {
    /** The batch's generation for which the rest holds. */
    long generation = -1;

    int slot;
    float offsetX;
    float offsetY;

    /** All ones if the image is opaque, else zero. */
    int opaqueMask;
  }

  Binding[] bindings = {new Binding()};

  private final IdentityHashMap<Image, Integer> numbers = new IdentityHashMap<>();
  private final RowAllocator slots = new RowAllocator();
  private @Nullable Image[] images = new Image[1];
  private @Nullable TextureGrid[] textures = new TextureGrid[1];
  private int[] users = new int[1];
  private @Nullable TextureCache cache;
  private long cacheVersion;

  /** Lets go of one image and holds another in its place. Returns the new one's number. */
  @SuppressWarnings("ReferenceEquality") // Comparing images reads every pixel.
  int exchange(int held, @Nullable Image image) {
    if (images[held] == image) {
      return held;
    }
    if (held != NONE && --users[held] == 0) {
      numbers.remove(images[held]);
      images[held] = null;
      textures[held] = null;
      bindings[held].generation = -1;
      slots.release(held - 1);
    }
    if (image == null) {
      return NONE;
    }
    Integer known = numbers.get(image);
    int number = known == null ? add(image) : known;
    users[number]++;
    return number;
  }

  /** Forgets the textures, unless they came from this cache and still hold. */
  void validate(TextureCache current) {
    if (cache != current || cacheVersion != current.version()) {
      cache = current;
      cacheVersion = current.version();
      Arrays.fill(textures, null);
      for (Binding binding : bindings) {
        binding.generation = -1;
      }
    }
  }

  /** An image's textures, from the cache that was given to {@link #validate}. */
  TextureGrid texturesOf(int number) {
    TextureGrid known = textures[number];
    return known != null ? known : lookUp(number);
  }

  /** Gives an image a slot in the batch, unless it is too large for one texture. */
  boolean bind(int number, Batch batch) {
    TextureGrid grid = texturesOf(number);
    if (grid.textures.length > 1) {
      return false;
    }
    Binding binding = bindings[number];
    binding.slot = batch.slotOf(grid.textures[0]);
    binding.generation = batch.generation();
    binding.offsetX = (float) grid.offsetX;
    binding.offsetY = (float) grid.offsetY;
    binding.opaqueMask = grid.opaque ? -1 : 0;
    return true;
  }

  private TextureGrid lookUp(int number) {
    TextureGrid found = Objects.requireNonNull(cache).of(Objects.requireNonNull(images[number]));
    textures[number] = found;
    return found;
  }

  private int add(Image image) {
    int number = slots.take() + 1;
    if (number == images.length) {
      images = Arrays.copyOf(images, 2 * number);
      textures = Arrays.copyOf(textures, 2 * number);
      users = Arrays.copyOf(users, 2 * number);
      bindings = Arrays.copyOf(bindings, 2 * number);
      for (int i = number; i < bindings.length; i++) {
        bindings[i] = new Binding();
      }
    }
    images[number] = image;
    numbers.put(image, number);
    return number;
  }
}
