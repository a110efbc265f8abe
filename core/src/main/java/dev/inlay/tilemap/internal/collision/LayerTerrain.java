package dev.inlay.tilemap.internal.collision;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.internal.Terrain;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solid layers that collide as one surface, so that nothing snags where two of them meet. */
public final class LayerTerrain implements Terrain {
  private final Entity owner;
  private final Body body = new Body(BodyType.FIXED);
  private List<Supplier<SolidCells>> layers = List.of();
  private int revision;
  private @Nullable Rect bounds;

  public LayerTerrain(Entity owner) {
    this.owner = owner;
  }

  public Body body() {
    return body;
  }

  /** An entity gets its body with its first solid layer, so that scenery costs physics nothing. */
  public void setLayers(List<Supplier<SolidCells>> solid) {
    layers = solid;
    changed();
    if (!solid.isEmpty() && !owner.hasComponent(Terrain.class)) {
      owner.addComponent(this);
      owner.addComponent(body);
    }
  }

  public void changed() {
    revision++;
    bounds = null;
  }

  @Override
  public void visit(double left, double top, double right, double bottom, Visitor visitor) {
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).get().visit(left, top, right, bottom, visitor);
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
              .map(layer -> layer.get().bounds())
              .reduce(Rect::union)
              .orElse(new Rect(0, 0, 0, 0));
    }
    return bounds;
  }
}
