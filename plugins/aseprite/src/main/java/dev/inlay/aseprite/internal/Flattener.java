package dev.inlay.aseprite.internal;

import dev.inlay.aseprite.internal.CelContent.Sampler;
import dev.inlay.aseprite.internal.Document.Moment;
import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Composes the layers of a frame as the editor's view does, over no more than the area that they
 * cover.
 */
final class Flattener {
  /** The part of a frame's canvas that holds something. */
  record Picture(Image image, int x, int y) {}

  /** A cel, or a group that is composed apart, with its rank among its siblings. */
  private sealed interface Part {
    Layer layer();

    Area area();

    int zIndex();

    long work();
  }

  private record CelPart(Cel cel, Area area) implements Part {
    @Override
    public Layer layer() {
      return cel.layer();
    }

    @Override
    public int zIndex() {
      return cel.zIndex();
    }

    @Override
    public long work() {
      return Math.max(area.pixels(), cel.content().storedCount());
    }
  }

  private record GroupPart(Layer layer, List<Part> parts, Area area) implements Part {
    @Override
    public int zIndex() {
      return 0;
    }

    @Override
    public long work() {
      return area.pixels() + parts.stream().mapToLong(Part::work).sum();
    }
  }

  private final Header header;
  private final BitSet shown;
  private final boolean hasBackground;

  Flattener(Document document, ImportContext context) {
    header = document.header();
    shown = LayerChoice.shown(document.layers(), context);
    hasBackground =
        document.layers().stream()
            .anyMatch(layer -> layer.isBackground() && shown.get(layer.index()));
    WorkBudget budget = new WorkBudget(context);
    for (Moment moment : document.moments()) {
      List<Part> parts = parts(moment);
      budget.spend(
          Math.max(area(moment, parts).pixels(), parts.stream().mapToLong(Part::work).sum()));
    }
  }

  Picture flatten(Moment moment) {
    List<Part> parts = parts(moment);
    Area area = area(moment, parts);
    if (area.isEmpty()) {
      return new Picture(Image.of(1, 1, new int[1]), 0, 0);
    }
    int[] pixels = compose(parts, area, backdrop(moment), moment.colors());
    return new Picture(Image.of(area.width(), area.height(), pixels), area.left(), area.top());
  }

  private int backdrop(Moment moment) {
    return hasBackground ? moment.colors().backdrop() : 0;
  }

  private Area area(Moment moment, List<Part> parts) {
    return backdrop(moment) == 0 ? around(parts) : new Area(0, 0, header.width(), header.height());
  }

  private static Area around(List<Part> parts) {
    return parts.stream().map(Part::area).reduce(Area.EMPTY, Area::union);
  }

  private List<Part> parts(Moment moment) {
    return arrange(
        moment.cels().values().stream()
            .filter(cel -> shown.get(cel.layer().index()) && !cel.area(header).isEmpty())
            .toList(),
        0);
  }

  /** The cels, all within one group at this depth, as parts in the order of drawing. */
  private List<Part> arrange(List<Cel> cels, int depth) {
    boolean nested = header.compositesGroups();
    List<Part> parts = new ArrayList<>();
    Map<Layer, List<Cel>> groups = new LinkedHashMap<>();
    for (Cel cel : cels) {
      Layer sibling = nested ? cel.layer().lineage().get(depth) : cel.layer();
      if (sibling.kind() == Layer.GROUP) {
        groups.computeIfAbsent(sibling, group -> new ArrayList<>()).add(cel);
      } else {
        parts.add(new CelPart(cel, cel.area(header)));
      }
    }
    groups.forEach(
        (group, members) -> {
          List<Part> inner = arrange(members, depth + 1);
          parts.add(new GroupPart(group, inner, around(inner)));
        });
    parts.sort(
        Comparator.comparing((Part part) -> !part.layer().isBackground())
            .thenComparingInt(
                part -> (nested ? part.layer().place() : part.layer().index()) + part.zIndex())
            .thenComparingInt(Part::zIndex));
    return parts;
  }

  private static int[] compose(List<Part> parts, Area area, int backdrop, Colors colors) {
    int[] canvas = new int[area.pixels()];
    Arrays.fill(canvas, backdrop);
    for (Part part : parts) {
      if (part instanceof CelPart drawn) {
        Cel cel = drawn.cel();
        int opacity = Blend.mul(cel.opacity(), cel.layer().opacity());
        paint(canvas, area, part, cel.content().unpack(colors), cel.x(), cel.y(), opacity);
      } else if (part instanceof GroupPart group) {
        Area inner = group.area();
        int[] composed = compose(group.parts(), inner, 0, colors);
        Sampler source = (x, y) -> composed[y * inner.width() + x];
        paint(canvas, area, part, source, inner.left(), inner.top(), group.layer().opacity());
      }
    }
    return canvas;
  }

  private static void paint(
      int[] canvas, Area area, Part part, Sampler source, int sourceX, int sourceY, int opacity) {
    Blend blend = part.layer().blend();
    Area covered = part.area();
    for (int y = covered.top(); y < covered.bottom(); y++) {
      int row = (y - area.top()) * area.width() - area.left();
      for (int x = covered.left(); x < covered.right(); x++) {
        int argb = source.argb(x - sourceX, y - sourceY);
        if (argb != 0) {
          canvas[row + x] = blend.apply(canvas[row + x], argb, opacity);
        }
      }
    }
  }
}
