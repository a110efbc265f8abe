package dev.inlay.tilemap;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.internal.Terrain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solid layers that collide as one surface, so that nothing snags where two of them meet. */
final class LayerTerrain implements Terrain {
  private final Entity owner;
  private final Body body = new Body(BodyType.FIXED);
  private List<MapTileLayer> layers = List.of();
  private int revision;
  private @Nullable Rect bounds;

  LayerTerrain(Entity owner) {
    this.owner = owner;
  }

  Body body() {
    return body;
  }

  /** An entity gets its body with its first solid layer, so that scenery costs physics nothing. */
  void setLayers(List<MapTileLayer> solid) {
    layers = solid;
    changed();
    if (!solid.isEmpty() && !owner.hasComponent(Terrain.class)) {
      owner.addComponent(this);
      owner.addComponent(body);
    }
  }

  void changed() {
    revision++;
    bounds = null;
  }

  @Override
  public void visit(double left, double top, double right, double bottom, Visitor visitor) {
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).solidCells().visit(left, top, right, bottom, visitor);
    }
  }

  @Override
  public int revision() {
    return revision;
  }

  @Override
  public Rect bounds() {
    if (bounds == null) {
      bounds =
          layers.stream()
              .map(layer -> layer.solidCells().bounds())
              .reduce(Rect::union)
              .orElse(new Rect(0, 0, 0, 0));
    }
    return bounds;
  }
}
