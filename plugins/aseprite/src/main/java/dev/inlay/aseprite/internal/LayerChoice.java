package dev.inlay.aseprite.internal;

import dev.inlay.check.Names;
import dev.inlay.plugin.ImportContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Decides which layers are drawn: the visible ones, or those that the asset names. */
public final class LayerChoice {
  /** The key of the asset's option. */
  public static final String OPTION = "layers";

  private LayerChoice() {}

  /** The option's value for these names. */
  public static String join(List<String> names) {
    return names.stream()
        .map(name -> name.replace("\\", "\\\\").replace(",", "\\,"))
        .collect(Collectors.joining(","));
  }

  private static List<String> split(String option) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < option.length(); i++) {
      char next = option.charAt(i);
      if (!escaped && next == ',') {
        names.add(name.toString());
        name.setLength(0);
      } else if (escaped || next != '\\') {
        name.append(next);
      }
      escaped = !escaped && next == '\\';
    }
    names.add(name.toString());
    return names;
  }

  /** The indices of the layers and groups that show. */
  static BitSet shown(List<Layer> layers, ImportContext context) {
    Optional<String> option = context.findOption(OPTION);
    BitSet chosen = new BitSet();
    for (String name : option.map(LayerChoice::split).orElse(List.of())) {
      named(name, layers, context).forEach(layer -> chosen.set(layer.index()));
    }
    BitSet shown = new BitSet();
    for (Layer layer : layers) {
      Layer parent = layer.parent();
      boolean parentShows = parent == null ? option.isEmpty() : shown.get(parent.index());
      boolean wanted = chosen.get(layer.index()) || (parentShows && layer.isVisible());
      shown.set(layer.index(), wanted && !layer.isReference());
    }
    return shown;
  }

  private static List<Layer> named(String name, List<Layer> layers, ImportContext context) {
    for (String spelling : List.of(name, name.strip())) {
      List<Layer> found =
          layers.stream()
              .filter(layer -> layer.name().equals(spelling) || layer.toString().equals(spelling))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw context.error(
        Names.describeUnknown("layer", name, null, layers.stream().map(Layer::toString).toList()));
  }
}
