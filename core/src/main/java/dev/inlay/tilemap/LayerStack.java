package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.level.GroupLayer;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.tilemap.internal.collision.LayerTerrain;
import dev.inlay.tilemap.internal.collision.SolidCells;
import dev.inlay.tilemap.internal.layer.LayerState;
import dev.inlay.tilemap.internal.render.MapGraphics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layers of a map, bottom first, with those of a world's parts one after another. */
final class LayerStack {
  private final TileMap map;
  private final LayerTerrain terrain;
  private final MapGraphics mapGraphics;
  private List<MapLayer> layers = List.of();

  LayerStack(TileMap map, MapGraphics mapGraphics) {
    this.map = map;
    this.mapGraphics = mapGraphics;
    terrain = new LayerTerrain(map);
  }

  List<MapLayer> layers() {
    return layers;
  }

  Stream<MapTileLayer> tileLayers() {
    return layers.stream().filter(MapTileLayer.class::isInstance).map(MapTileLayer.class::cast);
  }

  /** Shows a level. A layer that was there before keeps its handle, with what was set on it. */
  void load(Level level, Vec origin) {
    List<Level.Part> parts = partsOf(level, origin).toList();
    boolean statesZ = parts.stream().map(Level.Part::level).anyMatch(LayerStack::statesZ);
    long tallest = parts.stream().mapToLong(part -> drawnLayers(part.level())).max().orElse(0);
    Loading loading = new Loading(new ArrayList<>(layers));
    for (Level.Part part : parts) {
      loading.nextZ = statesZ ? 0 : (double) -tallest;
      loading.add(part, part.level().layers(), null);
    }
    for (MapLayer gone : loading.unclaimed) {
      if (gone.state.picture != null) {
        map.removeChild(gone.state.picture);
      }
    }
    layers = List.copyOf(loading.placed);
    layers.forEach(MapLayer::inherit);
    mapGraphics.setLayers(layers.stream().map(layer -> layer.state).toList());
    tileLayers().forEach(layer -> layer.graphic = MapGraphics.tilesOf(layer.state));
    joinSolidLayers();
  }

  /** Brings pictures and colliders in line with what was set on the layers. */
  void restyle(MapLayer changed) {
    for (int i = 0; i < layers.size(); i++) {
      MapLayer layer = layers.get(i);
      if (!layer.state.isWithin(changed.state)) {
        continue;
      }
      Vec before = layer.origin();
      layer.inherit();
      mapGraphics.restyle(layer.state);
      if (layer instanceof MapTileLayer tiles
          && tiles.terrain != null
          && !before.equals(layer.origin())) {
        tiles.terrain.changed();
      }
    }
  }

  void joinSolidLayers() {
    List<Supplier<SolidCells>> joined = new ArrayList<>();
    for (MapTileLayer layer : tileLayers().toList()) {
      layer.forgetShapes();
      if (layer.collisionGroup().isPresent()) {
        Entity owner = Objects.requireNonNull(layer.state.picture);
        LayerTerrain own =
            owner.findComponent(LayerTerrain.class).orElseGet(() -> new LayerTerrain(owner));
        own.body().setGroup(layer.collisionGroup().get());
        own.setLayers(layer.collides() ? List.of(layer::solidCells) : List.of());
        layer.terrain = own;
      } else if (layer.collides()) {
        joined.add(layer::solidCells);
        layer.terrain = terrain;
      } else {
        layer.terrain = null;
      }
    }
    terrain.setLayers(joined);
  }

  private static Stream<Level.Part> partsOf(Level level, Vec origin) {
    return Stream.concat(
        Stream.of(new Level.Part(level, origin)),
        level.parts().stream()
            .flatMap(part -> partsOf(part.level(), origin.plus(part.position()))));
  }

  private static boolean statesZ(Level level) {
    return level.allLayers().stream().anyMatch(layer -> layer.z().isPresent())
        || level.objects().stream().anyMatch(object -> object.z().isPresent());
  }

  private static long drawnLayers(Level level) {
    return level.allLayers().stream().filter(layer -> !(layer instanceof GroupLayer)).count();
  }

  /** One pass over a level. */
  private final class Loading {
    final List<MapLayer> placed = new ArrayList<>();
    final List<MapLayer> unclaimed;
    double nextZ;

    Loading(List<MapLayer> earlier) {
      unclaimed = earlier;
    }

    void add(Level.Part part, List<Layer> siblings, @Nullable MapLayer group) {
      for (Layer data : siblings) {
        double byOrder = data instanceof GroupLayer ? nextZ : nextZ++;
        MapLayer layer =
            handleFor(
                new MapLayer.Placement(
                    part.level(), part.position(), data, group, data.z().orElse(byOrder)));
        placed.add(layer);
        if (data instanceof GroupLayer inner) {
          // What is in a group with a z of its own counts on from there.
          double shift = data.z().orElse(byOrder) - byOrder;
          nextZ += shift;
          add(part, inner.layers(), layer);
          nextZ -= shift;
        }
      }
    }

    private MapLayer handleFor(MapLayer.Placement placement) {
      Layer data = placement.data();
      MapLayer layer = claim(placement);
      if (layer == null) {
        return data instanceof TileLayer tiles
            ? new MapTileLayer(map, placement, tiles)
            : new MapLayer(map, placement, new LayerState(map, placement.level(), data));
      }
      layer.place(placement);
      if (layer instanceof MapTileLayer handle && data instanceof TileLayer tiles) {
        handle.refill(tiles);
      }
      return layer;
    }

    private @Nullable MapLayer claim(MapLayer.Placement placement) {
      Layer data = placement.data();
      for (int i = 0; i < unclaimed.size(); i++) {
        MapLayer earlier = unclaimed.get(i);
        if (earlier.data().getClass() == data.getClass()
            && earlier.level().source().file().equals(placement.level().source().file())
            && earlier.data().id() == data.id()
            && (data.id() != 0 || earlier.name().equals(data.name()))) {
          return unclaimed.remove(i);
        }
      }
      return null;
    }
  }
}
