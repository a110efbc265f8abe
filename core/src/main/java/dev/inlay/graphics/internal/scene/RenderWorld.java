package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.EntityTable;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.internal.paint.DrawState;
import java.util.ArrayList;
import java.util.List;

/** One world's side of drawing: who is drawn, in what order, and the clock of their animations. */
public final class RenderWorld {
  /** After the game's own systems, so that a step shows the animation that they chose. */
  private static final int ANIMATION_PRIORITY = 1000;

  /** While true, hooks may change anything, and the order must stay as it is. */
  boolean beingDrawn;

  private final World world;
  private final EntityTable<Drawable> members = new EntityTable<>();
  private final DrawOrder order = new DrawOrder();
  private final List<Drawable> timed = new ArrayList<>();
  private final Poses poses;
  private final DrawState picking = new DrawState();
  private long layoutSeen = -1;
  private boolean changed;
  private boolean unsorted;
  private boolean someLeft;
  private boolean sortByY;
  private double time;

  private RenderWorld(World world) {
    this.world = world;
    poses = world.service(Poses.class);
  }

  /** The world's stage. The first call makes it, and provides it as a service of the world. */
  public static RenderWorld install(World world) {
    RenderWorld stage = world.findService(RenderWorld.class).orElse(null);
    if (stage == null) {
      stage = new RenderWorld(world);
      world.provide(RenderWorld.class, stage);
      Query query = world.query(Filter.of(Graphics.class));
      query.onEnter(stage::enter);
      query.onExit(stage::exit);
      world.addSystem(stage.new Animator());
    }
    return stage;
  }

  /** Whether all entities of the world that share a z are drawn from the top down. */
  public boolean isSortedByY() {
    return sortByY;
  }

  /** Sorts every entity by y, or only those that ask for it. */
  public void setSortedByY(boolean sorted) {
    sortByY = sorted;
    changed = true;
  }

  /** Whether a point, given in both kinds of coordinates, lies within an entity's drawn bounds. */
  public boolean hits(Entity entity, double screenX, double screenY, double worldX, double worldY) {
    Drawable drawable = members.get(entity);
    Graphic graphic = drawable == null ? null : drawable.shown();
    if (drawable == null || graphic == null || Drawable.isUnbounded(graphic.bounds())) {
      return false;
    }
    renew();
    AncestorCache lineage = drawable.lineage;
    picking.place(1, 0, 0, 1, 0, 0);
    if (lineage == null) {
      AncestorCache.enter(picking, entity.transform(), 1);
    } else {
      lineage.enter(picking, 1);
    }
    boolean onScreen = lineage != null && lineage.screenSpace;
    Rect bounds = graphic.bounds();
    drawable.enter(picking, graphic, bounds);
    double x = picking.localX(onScreen ? screenX : worldX, onScreen ? screenY : worldY);
    double y = picking.localY(onScreen ? screenX : worldX, onScreen ? screenY : worldY);
    return drawable.isShowing()
        && x >= bounds.x()
        && x < bounds.right()
        && y >= bounds.y()
        && y < bounds.bottom();
  }

  /** Negative if the first entity is drawn before the other, or would be if it had graphics. */
  public int compareDrawOrder(Entity one, Entity other) {
    renew();
    Transform first = one.transform();
    Transform second = other.transform();
    int sign = Integer.compare(DrawOrder.band(first), DrawOrder.band(second));
    sign = sign != 0 ? sign : Double.compare(first.worldZ() + 0.0, second.worldZ() + 0.0);
    sign = sign != 0 ? sign : Double.compare(keyY(one), keyY(other));
    return sign != 0 ? sign : Long.compare(one.id(), other.id());
  }

  /** The entities that have graphics, from back to front. */
  public List<Entity> drawOrder() {
    DrawOrder sorted = order();
    List<Entity> entities = new ArrayList<>(sorted.size());
    for (int i = 0; i < sorted.size(); i++) {
      entities.add(sorted.at(i).owner);
    }
    return entities;
  }

  /** Frees what the world's graphics keep on the GPU, as when its scene is left for good. */
  public void release() {
    members.forEach(RenderWorld::release);
  }

  double time() {
    return time;
  }

  DrawOrder order() {
    renew();
    if (!beingDrawn && (unsorted || order.usesY())) {
      unsorted = false;
      order.sort(sortByY);
    }
    return order;
  }

  private void renew() {
    if (!beingDrawn && (changed || layoutSeen != poses.layoutVersion())) {
      changed = false;
      unsorted = true;
      layoutSeen = poses.layoutVersion();
      order.renew(this);
    }
  }

  private double keyY(Entity entity) {
    Drawable drawable = members.get(entity);
    return drawable == null
        ? DrawOrder.UNSORTED
        : DrawOrder.keyY(drawable, entity.transform(), sortByY);
  }

  void restamp(Drawable drawable) {
    order.restamp(drawable);
  }

  void orderChanged() {
    changed = true;
  }

  void tickIfTimed(Drawable drawable) {
    if (!drawable.ticking && drawable.isTimed()) {
      drawable.ticking = true;
      timed.add(drawable);
    }
  }

  private void enter(Entity entity) {
    Drawable drawable = entity.component(Graphics.class);
    members.put(entity, drawable);
    drawable.stage = this;

    order.add(drawable);
    tickIfTimed(drawable);
    changed = true;
  }

  private void exit(Entity entity) {
    Drawable drawable = members.remove(entity);
    if (drawable != null) {
      drawable.stage = null;
      drawable.lineage = null;
      drawable.ticking = false;
      restamp(drawable);
      release(drawable);
      changed = true;
      someLeft = true;
    }
  }

  private static void release(Drawable drawable) {
    if (drawable.graphic instanceof TileGraphic tiles) {
      tiles.release();
    }
  }

  private void dropLeavers() {
    someLeft = false;
    int kept = 0;
    for (int i = 0; i < timed.size(); i++) {
      Drawable drawable = timed.get(i);
      if (drawable.stage == this && drawable.ticking && !drawable.listed) {
        drawable.listed = true;
        timed.set(kept++, drawable);
      }
    }
    while (timed.size() > kept) {
      timed.remove(timed.size() - 1);
    }
    for (int i = 0; i < kept; i++) {
      timed.get(i).listed = false;
    }
    // A world that is stepped but never drawn must not keep all that ever lived in it.
    if (order.size() > 2 * members.size()) {
      order.renew(this);
    }
  }

  private final class Animator implements EntitySystem {
    @Override
    public int priority() {
      return ANIMATION_PRIORITY;
    }

    @Override
    public void update(double dt) {
      if (!world.isPaused()) {
        time += dt;
      }
      if (someLeft) {
        dropLeavers();
      }
      for (int i = 0, end = timed.size(); i < end; i++) {
        Drawable drawable = timed.get(i);
        if (drawable.stage == RenderWorld.this) {
          drawable.advance(dt);
        }
      }
    }
  }
}
