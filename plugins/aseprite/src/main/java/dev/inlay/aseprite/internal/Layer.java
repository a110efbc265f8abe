package dev.inlay.aseprite.internal;

import dev.inlay.sprite.UserData;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layer or group of a native file. */
final class Layer {
  static final int IMAGE = 0;
  static final int GROUP = 1;
  static final int TILEMAP = 2;

  private final int index;
  private final int flags;
  private final int kind;
  private final Blend blend;
  private final int opacity;
  private final String name;
  private final long tilesetId;
  private final List<Layer> lineage = new ArrayList<>();
  private final int place;
  private UserData userData = UserData.NONE;

  /** Reads a layer chunk that follows those of the {@code earlier} layers. */
  Layer(Bytes in, Header header, List<Layer> earlier) {
    index = earlier.size();
    flags = in.u16();
    kind = in.u16();
    int level = in.u16();
    in.skip(4);
    int mode = in.u16();
    int storedOpacity = in.u8();
    in.skip(3);
    name = in.text();
    tilesetId = kind == TILEMAP ? in.u32() : -1;

    List<Layer> open = earlier.isEmpty() ? List.of() : earlier.get(index - 1).lineage;
    if (level > open.size() || (level > 0 && open.get(level - 1).kind != GROUP)) {
      throw in.error(
          "layer \"%s\" is at nesting level %s, but no group holds it.".formatted(name, level));
    }
    lineage.addAll(open.subList(0, level));
    lineage.add(this);
    place = level < open.size() ? open.get(level).place + 1 : 0;

    if (kind > TILEMAP) {
      in.warn("layer \"%s\" is of the unknown kind %s, and is not drawn.".formatted(name, kind));
    } else if (mode >= Blend.values().length) {
      in.warn(
          "layer \"%s\" has the unknown blend mode %s, and is drawn as Normal."
              .formatted(name, mode));
    }
    blend = isBackground() || mode >= Blend.values().length ? Blend.NORMAL : Blend.values()[mode];
    opacity = isBackground() || !header.hasLayerOpacity() ? 255 : storedOpacity;
  }

  /** The position among all layers and groups, from the bottom. */
  int index() {
    return index;
  }

  /** The position within its group, from the bottom. */
  int place() {
    return place;
  }

  int kind() {
    return kind;
  }

  String name() {
    return name;
  }

  Blend blend() {
    return blend;
  }

  int opacity() {
    return opacity;
  }

  long tilesetId() {
    return tilesetId;
  }

  /** The groups that hold it, outermost first, and then itself. */
  List<Layer> lineage() {
    return lineage;
  }

  List<String> path() {
    return lineage.stream().map(Layer::name).toList();
  }

  @Nullable Layer parent() {
    return lineage.size() > 1 ? lineage.get(lineage.size() - 2) : null;
  }

  boolean isVisible() {
    return (flags & 1) != 0;
  }

  boolean isBackground() {
    return (flags & 8) != 0;
  }

  boolean isReference() {
    return (flags & 64) != 0;
  }

  UserData userData() {
    return userData;
  }

  void setUserData(UserData data) {
    userData = data;
  }

  @Override
  public String toString() {
    return String.join("/", path());
  }
}
