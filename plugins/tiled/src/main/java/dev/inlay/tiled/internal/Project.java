package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The classes and enums of a {@code .tiled-project}. Maps do not name their project, so it is the
 * one in the nearest folder at or above the asset. It is looked for only once a class or enum is
 * met.
 */
final class Project {
  private static final int FOLDERS_SEARCHED = 8;

  /** A class; where {@code uses} is empty it applies to anything. */
  record ClassType(String name, List<String> uses, Map<String, Element> members) {}

  record EnumType(String name, List<String> values, boolean flags) {}

  private final ImportContext asset;
  private final Map<String, ClassType> classes = new HashMap<>();
  private final Map<String, EnumType> enums = new HashMap<>();
  private boolean searched;

  Project(ImportContext asset) {
    this.asset = asset;
    Optional<String> chosen = asset.findOption(OptionKeys.PROJECT);
    searched = chosen.isPresent();
    chosen.filter(path -> !path.isEmpty()).map(asset::resolve).ifPresent(this::read);
  }

  Optional<ClassType> findClass(String name) {
    return lookUp(classes, name);
  }

  Optional<EnumType> findEnum(String name) {
    return lookUp(enums, name);
  }

  private <T> Optional<T> lookUp(Map<String, T> types, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    if (!searched) {
      searched = true;
      nearest().ifPresent(this::read);
    }
    return Optional.ofNullable(types.get(name));
  }

  private Optional<ImportContext> nearest() {
    for (int up = 0; up < FOLDERS_SEARCHED; up++) {
      String folder = "../".repeat(up);
      List<String> found =
          asset.filesIn(folder).stream()
              .filter(
                  name ->
                      name.toLowerCase(Locale.ROOT).endsWith(".tiled-project")
                          && !name.startsWith("._"))
              .toList();
      if (found.size() > 1) {
        asset.warn(
            "there are several projects, "
                + String.join(", ", found)
                + ", and the first is used. Choose one with the option \"project\".");
      }
      if (!found.isEmpty()) {
        return Optional.of(asset.resolve(folder + found.get(0)));
      }
    }
    return Optional.empty();
  }

  private void read(ImportContext file) {
    Json project = file.json();
    Json objectTypes = project.get("objectTypesFile");
    if (!objectTypes.asString("").isBlank()) {
      file.find(objectTypes.asString())
          .ifPresentOrElse(
              this::readObjectTypes,
              () ->
                  file.warn(
                      objectTypes.line(),
                      "the object types file "
                          + objectTypes
                          + " is missing, so its defaults are not applied."));
    }
    for (Json type : project.get("propertyTypes").items()) {
      String name = type.get("name").asString();
      if (type.get("type").asString("enum").equals("enum")) {
        enums.put(
            name,
            new EnumType(
                name, strings(type.get("values")), type.get("valuesAsFlags").asBoolean(false)));
      } else {
        addClass(name, strings(type.get("useAs")), members(file, type.get("members")));
      }
    }
  }

  // Where Tiled kept the defaults of objects and tiles before 1.9.
  private void readObjectTypes(ImportContext file) {
    List<String> uses = List.of("object", "tile");
    if (Documents.isJson(file)) {
      file.json()
          .items()
          .forEach(
              type ->
                  addClass(
                      type.get("name").asString(), uses, members(file, type.get("properties"))));
      return;
    }
    for (Element type : XmlTree.read(file).children("objecttype")) {
      List<Element> members = type.children("property");
      members.forEach(member -> member.set("value", member.string("default")));
      addClass(type.string("name"), uses, members);
    }
  }

  private void addClass(String name, List<String> uses, List<Element> members) {
    Map<String, Element> byName = new LinkedHashMap<>();
    members.forEach(member -> byName.put(member.string("name"), member));
    classes.put(name, new ClassType(name, uses, byName));
  }

  private static List<Element> members(ImportContext file, Json members) {
    return members.items().stream().map(new JsonTree(file)::property).toList();
  }

  private static List<String> strings(Json array) {
    return array.items().stream().map(Json::asString).toList();
  }
}
