package dev.inlay.graphics;

import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One entity's named graphics: those added by name, and then the tags of its sheet. */
final class NamedGraphics {
  @Nullable String currentName;
  private final Map<String, Graphic> added = new LinkedHashMap<>();

  /** The sheet's tags that have been asked for. */
  private final Map<String, Graphic> tags = new LinkedHashMap<>();

  private @Nullable SpriteSheet sheet;

  void add(String name, Graphic graphic) {
    added.put(name, graphic);
  }

  void remove(String name) {
    added.remove(name);
  }

  void use(SpriteSheet other) {
    sheet = other;
    tags.clear();
  }

  boolean uses(Object asset) {
    return sheet == asset;
  }

  @Nullable Graphic find(String name) {
    Graphic found = added.get(name);
    if (found == null) {
      found = tags.get(name);
    }
    if (found == null && sheet != null && sheet.findTag(name).isPresent()) {
      found = Animation.of(sheet, name);
      tags.put(name, found);
    }
    return found;
  }

  List<String> names() {
    List<String> names = new ArrayList<>(added.keySet());
    if (sheet != null) {
      sheet.tags().stream().map(Tag::name).forEach(names::add);
    }
    return names.stream().distinct().toList();
  }

  void reload(Object before, Object after, UnaryOperator<Graphic> renew) {
    added.replaceAll((name, graphic) -> renew.apply(graphic));
    if (uses(before)) {
      use((SpriteSheet) after);
    }
  }
}
