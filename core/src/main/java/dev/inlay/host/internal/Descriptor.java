package dev.inlay.host.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.jar.Manifest;
import org.pf4j.PluginDependency;

/** What a plugin says of itself, in PF4J's terms. Whatever it does not say is empty. */
record Descriptor(
    String id,
    String version,
    String description,
    String requires,
    String dependencies,
    String pluginClass,
    boolean library) {

  static Descriptor named(String id) {
    return new Descriptor(id, "", "", "", "", "", false);
  }

  static Descriptor of(Manifest manifest) {
    return read(
        key -> Objects.toString(manifest.getMainAttributes().getValue("Plugin-" + key), ""));
  }

  static Descriptor of(Properties properties) {
    return read(key -> properties.getProperty("plugin." + key, ""));
  }

  private static Descriptor read(UnaryOperator<String> field) {
    return new Descriptor(
        field.apply("id").strip(),
        field.apply("version").strip(),
        field.apply("description").strip(),
        field.apply("requires").strip(),
        field.apply("dependencies").strip(),
        field.apply("class").strip(),
        Boolean.parseBoolean(field.apply("library").strip()));
  }

  /** Throws {@link IllegalArgumentException} if the dependencies do not parse. */
  List<PluginDependency> needs() {
    return Arrays.stream(dependencies.split(","))
        .map(String::strip)
        .filter(need -> !need.isEmpty())
        .map(PluginDependency::new)
        .toList();
  }
}
