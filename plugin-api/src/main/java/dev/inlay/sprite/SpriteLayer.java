package dev.inlay.sprite;

import dev.inlay.check.Arguments;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layer or group that the artist drew on. Its pixels are already flattened into the frames. */
public final class SpriteLayer {
  private final List<String> path;
  private final UserData userData;
  private final Map<Integer, UserData> cels;

  private SpriteLayer(List<String> path, UserData userData, Map<Integer, UserData> cels) {
    this.path = path;
    this.userData = userData;
    this.cels = cels;
  }

  /** A layer with no user data, given by its {@link #path()}. */
  public static SpriteLayer of(List<String> path) {
    if (path.isEmpty()) {
      throw Arguments.refused("A layer's path must hold at least its own name.");
    }
    return new SpriteLayer(List.copyOf(path), UserData.NONE, Map.of());
  }

  /** This layer with other user data. */
  public SpriteLayer withUserData(UserData data) {
    return new SpriteLayer(path, data, cels);
  }

  /** This layer with the user data of its cels, by frame number. */
  public SpriteLayer withCelUserData(Map<Integer, UserData> byFrame) {
    return new SpriteLayer(path, userData, Map.copyOf(byFrame));
  }

  /** The name, which need not be unique in a sheet. */
  public String name() {
    return path.get(path.size() - 1);
  }

  /** The names of the groups that hold it, outermost first, and then its own. */
  public List<String> path() {
    return path;
  }

  /** What the artist attached to the layer. */
  public UserData userData() {
    return userData;
  }

  /** What the artist attached to this layer's cel in one frame, such as a footstep. */
  public UserData celUserData(int frame) {
    return cels.getOrDefault(frame, UserData.NONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SpriteLayer layer
        && path.equals(layer.path)
        && userData.equals(layer.userData)
        && cels.equals(layer.cels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, userData);
  }

  /** The path, joined by slashes. */
  @Override
  public String toString() {
    return String.join("/", path);
  }
}
