package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;

/** Opens a file of either syntax, which is told by its content: Tiled lets any name hold either. */
final class Documents {
  private Documents() {}

  /**
   * Whether the file is of this kind, as far as an ending that other formats share leaves doubt.
   */
  static boolean mayBe(String kind, ImportContext file) {
    return switch (file.extension()) {
      case "json" -> kindOf(file.json()).equals(kind);
      case "xml" -> file.text().contains("<" + kind) && XmlTree.read(file).name().equals(kind);
      default -> true;
    };
  }

  /** The tree of a map, tileset or template. */
  static Element open(ImportContext file, String kind) {
    if (isJson(file)) {
      Json json = file.json();
      String found = kindOf(json);
      if (!found.isEmpty()) {
        require(kind, found, file);
      }
      return new JsonTree(file).document(kind, json);
    }
    Element root = XmlTree.read(file);
    require(kind, root.name(), file);
    return root;
  }

  static boolean isJson(ImportContext file) {
    for (byte each : file.bytes()) {
      // Byte-order marks, the zeros of UTF-16 and white space all lie at or below a space.
      if (each > ' ') {
        return each == '{' || each == '[' || each == '/';
      }
    }
    return false;
  }

  private static void require(String kind, String found, ImportContext file) {
    if (!found.equals(kind)) {
      throw file.error(
          1,
          "a Tiled " + kind + " was expected, but the file holds a " + Element.quoted(found) + ".");
    }
  }

  // Files before Tiled 1.0 do not say what they are.
  private static String kindOf(Json json) {
    if (json.has("layers")
        && (json.has("tilewidth") || json.has("tilesets") || json.has("orientation"))) {
      return "map";
    } else if (json.has("tilewidth")
        && (json.has("image") || json.has("tiles") || json.has("tilecount"))) {
      return "tileset";
    }
    boolean typed = json.has("type") && json.get("type").kind() == Json.Kind.STRING;
    return typed ? json.get("type").asString() : "";
  }
}
