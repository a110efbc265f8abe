package dev.inlay.sprite;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named rectangle on a sprite's canvas that can change from frame to frame: a hit box, a point to
 * hold something by, or a panel that stretches.
 */
public final class Slice {
  /**
   * A slice's shape from one frame until the next key.
   *
   * @param frame the first frame in which it holds
   * @param bounds in canvas pixels; with no area, the slice is absent
   * @param center the stretchable middle of a nine-slice, from the top left of the bounds
   * @param pivot a point measured from the top left of the bounds
   */
  public record Key(int frame, Rect bounds, Optional<Rect> center, Optional<Vec> pivot) {
    /** Refuses a negative frame. */
    public Key {
      Arguments.atLeast("frame of a slice's key", frame, 0);
    }

    /** A key with no centre and no pivot. */
    public static Key of(int frame, Rect bounds) {
      return new Key(frame, bounds, Optional.empty(), Optional.empty());
    }

    /** This key as a nine-slice. */
    public Key withCenter(Rect newCenter) {
      return new Key(frame, bounds, Optional.of(newCenter), pivot);
    }

    /** This key with a pivot. */
    public Key withPivot(Vec newPivot) {
      return new Key(frame, bounds, center, Optional.of(newPivot));
    }
  }

  private final String name;
  private final List<Key> keys;
  private final UserData userData;

  private Slice(String name, List<Key> keys, UserData userData) {
    this.name = name;
    this.keys = keys;
    this.userData = userData;
  }

  /** A slice with these keys, in any order. Of two for one frame, the later holds. */
  public static Slice of(String name, List<Key> keys) {
    return new Slice(
        name, keys.stream().sorted(Comparator.comparingInt(Key::frame)).toList(), UserData.NONE);
  }

  /** This slice with other user data. */
  public Slice withUserData(UserData data) {
    return new Slice(name, keys, data);
  }

  /** The name, which need not be unique in a sheet. */
  public String name() {
    return name;
  }

  /** The keys by rising frame. */
  public List<Key> keys() {
    return keys;
  }

  /** What the artist attached to the slice. */
  public UserData userData() {
    return userData;
  }

  /** The key that holds in a frame; empty before the first key and where the key has no area. */
  public Optional<Key> at(int frame) {
    for (int i = keys.size() - 1; i >= 0; i--) {
      Key key = keys.get(i);
      if (key.frame() <= frame) {
        boolean hasArea = key.bounds().width() > 0 && key.bounds().height() > 0;
        return hasArea ? Optional.of(key) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slice slice
        && name.equals(slice.name)
        && keys.equals(slice.keys)
        && userData.equals(slice.userData);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, keys);
  }

  @Override
  public String toString() {
    return "slice \"" + name + "\" " + keys;
  }
}
