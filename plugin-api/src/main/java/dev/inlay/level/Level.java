package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A level as its editor shows it: a grid and a stack of layers. It is immutable and holds nothing
 * of the GPU, so any thread may read it and any number of scenes may show it. A world is a level
 * that is made of {@link #parts}.
 *
 * <pre>{@code
 * Tileset tiles = Tileset.sheet(image, 16, 16).build();
 * Level level = Level.builder(Grid.orthogonal(16, 16))
 *     .layer(TileLayer.builder("ground").fill(new CellArea(0, 9, 20, 1), tiles.tile(3)).solid(true).build())
 *     .build();
 * }</pre>
 */
public final class Level extends LevelElement {
  /** A level within a world, with its origin at {@code position}. */
  public record Part(Level level, Vec position) {}

  /** Where the camera starts, in the pixels of the level. */
  public record CameraStart(Vec position, double zoom) {}

  private record Contents(
      Grid grid,
      CellArea area,
      boolean infinite,
      List<Layer> layers,
      List<Tileset> tilesets,
      List<Part> parts,
      @Nullable Color backgroundColor,
      Vec parallaxOrigin,
      @Nullable CameraStart camera) {}

  private final Contents contents;
  private final List<Layer> allLayers;
  private final List<LevelObject> objects;
  private final Map<Integer, LevelObject> objectsById = new HashMap<>();

  private Level(Builder b) {
    super(b.tags(), b.place());
    List<Layer> flat = new ArrayList<>();
    flatten(b.layers, flat);
    allLayers = List.copyOf(flat);
    objects = allLayers.stream().flatMap(Level::objectsIn).toList();
    objects.stream()
        .filter(object -> object.id() != 0)
        .forEach(object -> objectsById.putIfAbsent(object.id(), object));
    // Some importers give 0 to every object that has no id.
    List<LevelObject> zeros = objects.stream().filter(LevelObject::wasGivenIdZero).toList();
    if (zeros.size() == 1) {
      objectsById.put(0, zeros.get(0));
    }
    Set<Tileset> tilesets = new LinkedHashSet<>(b.tilesets);
    layersOf(TileLayer.class).forEach(layer -> tilesets.addAll(layer.palette().tilesets()));
    objects.forEach(
        object -> object.tile().ifPresent(placed -> tilesets.add(placed.tile().tileset())));
    CellArea area =
        b.area != null
            ? b.area
            : layersOf(TileLayer.class).stream()
                .map(layer -> layer.cells().bounds())
                .reduce(CellArea.EMPTY, CellArea::union);
    contents =
        new Contents(
            b.grid,
            area,
            b.infinite,
            List.copyOf(b.layers),
            List.copyOf(tilesets),
            List.copyOf(b.parts),
            b.backgroundColor,
            b.parallaxOrigin,
            b.camera);
  }

  private static void flatten(List<Layer> layers, List<Layer> into) {
    for (Layer layer : layers) {
      into.add(layer);
      if (layer instanceof GroupLayer group) {
        flatten(group.layers(), into);
      }
    }
  }

  private static Stream<LevelObject> objectsIn(Layer layer) {
    if (layer instanceof ObjectLayer placed) {
      return placed.objects().stream();
    }
    return layer instanceof TileLayer tiles ? tiles.cellObjects().stream() : Stream.empty();
  }

  /** Starts a level with no layers. */
  public static Builder builder(Grid grid) {
    return new Builder(grid);
  }

  /** How the cells lie. */
  public Grid grid() {
    return contents.grid();
  }

  /** The cells that the level spans. */
  public CellArea area() {
    return contents.area();
  }

  /**
   * Whether the editor set the level no edges, so that {@link #area} only frames what is painted.
   */
  public boolean isInfinite() {
    return contents.infinite();
  }

  /** The pixels of {@link #area}, and of all parts. Layer offsets and objects do not count. */
  public Rect bounds() {
    Stream<Rect> own = area().isEmpty() ? Stream.empty() : Stream.of(grid().boundsOf(area()));
    return Stream.concat(
            own, parts().stream().map(part -> part.level().bounds().translated(part.position())))
        .reduce(Rect::union)
        .orElse(new Rect(0, 0, 0, 0));
  }

  /** The outermost layers, bottom first. */
  public List<Layer> layers() {
    return contents.layers();
  }

  /**
   * Every layer, bottom first, with each group before what is in it. Those of parts are not among
   * them.
   */
  public List<Layer> allLayers() {
    return allLayers;
  }

  /** Those of {@link #allLayers} that are of one kind. */
  public <L extends Layer> List<L> layersOf(Class<L> kind) {
    return allLayers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The lowest layer of this name, in any group. Letter case only decides between several. */
  public Optional<Layer> findLayer(String name) {
    return named(allLayers, name);
  }

  /**
   * As {@link #findLayer}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Layer layer(String name) {
    return required(allLayers, name, "layer");
  }

  /** As {@link #layer}, among the tile layers. */
  public TileLayer tileLayer(String name) {
    return required(layersOf(TileLayer.class), name, "tile layer");
  }

  /** As {@link #layer}, among the object layers. */
  public ObjectLayer objectLayer(String name) {
    return required(layersOf(ObjectLayer.class), name, "object layer");
  }

  /**
   * How a layer is shown once the groups around it are counted.
   *
   * @throws IllegalArgumentException if the layer is not one of {@link #allLayers}
   */
  public LayerStyle effectiveStyle(Layer layer) {
    // Two groups may hold layers that are equal, so only the very same one will do.
    IdentityHashMap<Layer, LayerStyle> styles = new IdentityHashMap<>();
    layers().forEach(outermost -> styles.put(outermost, outermost.style()));
    for (GroupLayer group : layersOf(GroupLayer.class)) {
      LayerStyle around = styles.getOrDefault(group, LayerStyle.DEFAULT);
      group.layers().forEach(inner -> styles.put(inner, inner.style().within(around)));
    }
    LayerStyle style = styles.get(layer);
    if (style == null) {
      throw Arguments.refused("This " + layer + " is not in " + this + ".");
    }
    return style;
  }

  /** The objects of all layers, with the {@link TileLayer#cellObjects} too. */
  public List<LevelObject> objects() {
    return objects;
  }

  /** The object with this id, as a {@link PropertyValue.ObjectRef} names it. */
  public Optional<LevelObject> findObject(int id) {
    return Optional.ofNullable(objectsById.get(id));
  }

  /** The first object of this name. Letter case only decides between several. */
  public Optional<LevelObject> findObject(String name) {
    return named(objects, name);
  }

  /**
   * As {@link #findObject(String)}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public LevelObject object(String name) {
    return required(objects, name, "object");
  }

  /** Every tileset that the level lists or uses. */
  public List<Tileset> tilesets() {
    return contents.tilesets();
  }

  /** The tileset of this name. Letter case only decides between several. */
  public Optional<Tileset> findTileset(String name) {
    return named(tilesets(), name);
  }

  /**
   * As {@link #findTileset}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Tileset tileset(String name) {
    return required(tilesets(), name, "tileset");
  }

  /** The levels that this world is made of, drawn in this order; empty for a plain level. */
  public List<Part> parts() {
    return contents.parts();
  }

  /** The colour behind all layers. */
  public Optional<Color> backgroundColor() {
    return Optional.ofNullable(contents.backgroundColor());
  }

  /** The point at which the view's centre finds every layer unmoved by parallax. */
  public Vec parallaxOrigin() {
    return contents.parallaxOrigin();
  }

  /** Where the level wants the camera at first. */
  public Optional<CameraStart> camera() {
    return Optional.ofNullable(contents.camera());
  }

  private static <E extends LevelElement> Optional<E> named(List<E> elements, String name) {
    return elements.stream()
        .filter(element -> element.name().equals(name))
        .findFirst()
        .or(
            () ->
                elements.stream()
                    .filter(element -> element.name().equalsIgnoreCase(name))
                    .findFirst());
  }

  private <E extends LevelElement> E required(List<E> elements, String name, String kind) {
    return named(elements, name)
        .orElseThrow(
            () -> {
              List<String> names =
                  elements.stream()
                      .map(LevelElement::name)
                      .filter(each -> !each.isEmpty())
                      .distinct()
                      .toList();
              return Names.unknown(kind, name, this, names);
            });
  }

  @Override
  Object contents() {
    return contents;
  }

  @Override
  public String toString() {
    return name().isEmpty() ? "the level" : "level \"" + name() + "\"";
  }

  /** Describes a level. */
  public static final class Builder extends LevelElement.Builder<Builder> {
    private final Grid grid;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Tileset> tilesets = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private @Nullable CellArea area;
    private boolean infinite;
    private @Nullable Color backgroundColor;
    private Vec parallaxOrigin = Vec.ZERO;
    private @Nullable CameraStart camera;

    private Builder(Grid grid) {
      this.grid = grid;
    }

    @Override
    Builder self() {
      return this;
    }

    /** The size in cells, from (0, 0). By default the level spans its filled cells. */
    public Builder size(int columns, int rows) {
      return area(new CellArea(0, 0, columns, rows));
    }

    /** As {@link #size}, for a level that starts elsewhere. */
    public Builder area(CellArea value) {
      area = value;
      return this;
    }

    /** See {@link Level#isInfinite}; by default false. */
    public Builder infinite(boolean value) {
      infinite = value;
      return this;
    }

    /** Adds a layer above the others. */
    public Builder layer(Layer layer) {
      layers.add(layer);
      return this;
    }

    /** Lists a tileset. Those that layers and objects use are listed without this. */
    public Builder tileset(Tileset tileset) {
      tilesets.add(tileset);
      return this;
    }

    /** Adds a level as a part, which makes this one a world. */
    public Builder part(Level level, Vec position) {
      parts.add(new Part(level, LevelNumbers.finite("position", position)));
      return this;
    }

    /** See {@link Level#backgroundColor}; by default none. */
    public Builder backgroundColor(Color value) {
      backgroundColor = value;
      return this;
    }

    /** See {@link Level#parallaxOrigin}; by default the origin. */
    public Builder parallaxOrigin(Vec value) {
      parallaxOrigin = LevelNumbers.finite("parallax origin", value);
      return this;
    }

    /** See {@link Level#camera}; by default none. */
    public Builder camera(Vec position, double zoom) {
      Arguments.positive("zoom", zoom);
      camera = new CameraStart(LevelNumbers.finite("position", position), zoom);
      return this;
    }

    /** The level. */
    public Level build() {
      return new Level(this);
    }
  }
}
