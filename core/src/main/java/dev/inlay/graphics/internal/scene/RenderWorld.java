package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Affine;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One world's side of drawing: which entities are drawn, how, and in what order. */
public final class RenderWorld {
  final Poses poses;
  final SpriteTable sprites;
  final DrawOrder order;
  final AnimationSystem animations;
  final WorldPoses drawnPoses;
  @Nullable DrawHooks hooks;

  /** While true, hooks may change anything, and the order must stay as it is. */
  boolean beingDrawn;

  private final World world;
  private final Hierarchy hierarchy;

  /** The rows that, with their descendants, need their keys and what they inherit worked out. */
  private final BitSet invalid = new BitSet();

  /** For questions from outside, which may come in the middle of drawing. */
  private final WorldPoses askedPoses;

  private boolean sortByY;

  private RenderWorld(World world) {
    this.world = world;
    poses = world.service(Poses.class);
    hierarchy = poses.hierarchy();
    sprites = new SpriteTable(hierarchy);
    order = new DrawOrder(poses);
    animations = new AnimationSystem(world);
    drawnPoses = new WorldPoses(poses);
    askedPoses = new WorldPoses(poses);
  }

  /** The world's render world. The first call makes it, and provides it as a service. */
  public static RenderWorld install(World world) {
    RenderWorld installed = world.findService(RenderWorld.class).orElse(null);
    if (installed == null) {
      installed = new RenderWorld(world);
      world.provide(RenderWorld.class, installed);
      installed.poses.observe(installed::invalidate, installed::findHooks);
      Query query = world.query(Filter.of(Graphics.class));
      query.onEnter(installed::enter);
      query.onExit(installed::exit);
      world.addSystem(installed.animations);
    }
    return installed;
  }

  /** Has the hooks of the entities that are added from now on called in this way. */
  public void callHooksBy(DrawHooks caller) {
    hooks = caller;
  }

  /** Whether all entities of the world that share a z are drawn from the top down. */
  public boolean isSortedByY() {
    return sortByY;
  }

  /** Sorts every entity by y, or only those that ask for it. */
  public void setSortedByY(boolean sorted) {
    if (sortByY != sorted) {
      sortByY = sorted;
      invalid.set(0, sprites.end());
    }
  }

  /** Negative if the first entity is drawn before the other, or would be if it had graphics. */
  public int compareDrawOrder(Entity one, Entity other) {
    Transform first = one.transform();
    Transform second = other.transform();
    int sign = Band.of(first).compareTo(Band.of(second));
    sign = sign != 0 ? sign : Double.compare(first.worldZ() + 0.0, second.worldZ() + 0.0);
    sign = sign != 0 ? sign : kindOf(Poses.rowOf(first)).compareTo(kindOf(Poses.rowOf(second)));
    sign = sign != 0 ? sign : Double.compare(sortY(first) + 0.0, sortY(second) + 0.0);
    return sign != 0 ? sign : Long.compare(one.id(), other.id());
  }

  /** The entities that have graphics, from back to front. */
  public List<Entity> drawOrder() {
    update();
    List<Entity> entities = new ArrayList<>(order.size());
    for (int i = 0; i < order.size(); i++) {
      Entity entity = sprites.entities[order.rows[i]];
      if (entity != null) {
        entities.add(entity);
      }
    }
    return entities;
  }

  /** Whether an entity is in this world. */
  public boolean holds(Entity entity) {
    return entity.world().orElse(null) == world;
  }

  /**
   * The exact pose of an entity of this world at a fraction of the latest step, in an object that
   * holds it until the next call.
   */
  public WorldPose poseAt(Entity entity, double fraction) {
    askedPoses.begin(fraction, null);
    return askedPoses.of(Poses.rowOf(entity.transform()));
  }

  /** From an entity's coordinates to the world's, or the screen's, as a view draws the entity. */
  public Affine drawnTransform(Entity entity, Viewpoint from) {
    Transform transform = entity.transform();
    if (!holds(entity)) {
      return transform.toWorld();
    }
    askedPoses.begin(from.fraction, transform.isScreenSpace() ? null : from.followed);
    return askedPoses.of(Poses.rowOf(transform)).toAffine();
  }

  /** The entity that a view's filter is asked about in place of this one: itself, or its map. */
  public static Entity filteredAs(Entity entity) {
    Drawable drawable = Drawable.of(entity);
    return drawable != null && drawable.partOfParent ? entity.parent().orElse(entity) : entity;
  }

  /** A view's filter as a test of rows. */
  public IntPredicate rowsPassing(Predicate<? super Entity> filter) {
    return row -> {
      Entity entity = sprites.entities[row];
      return entity != null && filter.test(filteredAs(entity));
    };
  }

  /** Of the entities that a camera can see, the one whose row has the lowest finite cost. */
  public @Nullable Entity cheapest(IntToDoubleFunction cost) {
    update();
    Entity best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = order.start(Band.WORLD), end = order.end(Band.WORLD); i < end; i++) {
      int row = order.rows[i];
      double each = sprites.entities[row] == null ? least : cost.applyAsDouble(row);
      if (each < least) {
        least = each;
        best = sprites.entities[row];
      }
    }
    return best;
  }

  /** Brings the order and the table up to date, before a frame is drawn. */
  public void update() {
    if (beingDrawn) {
      return;
    }
    for (int root = invalid.nextSetBit(0); root >= 0; root = invalid.nextSetBit(root + 1)) {
      if (!hasInvalidAncestor(root)) {
        for (int row = root; row != Hierarchy.NONE; row = hierarchy.nextInSubtree(root, row)) {
          renew(row);
        }
      }
    }
    invalid.clear();
    order.update();
    order.sortByY();
  }

  /** Frees what the world's graphics keep on the GPU, as when its scene is left for good. */
  public void release() {
    for (int row = 0; row < sprites.end(); row++) {
      release(sprites.drawable(row));
    }
  }

  void invalidate(int row) {
    invalid.set(row);
  }

  private boolean hasInvalidAncestor(int row) {
    int above = hierarchy.parent(row);
    return above != Hierarchy.NONE && (invalid.get(above) || hasInvalidAncestor(above));
  }

  private void renew(int row) {
    if (sprites.drawable(row) == null) {
      order.remove(row);
      return;
    }
    Entity entity = Objects.requireNonNull(sprites.entities[row]);
    Transform transform = entity.transform();
    int anchor = sortAnchor(row);
    double offset = anchor == Hierarchy.NONE ? 0 : drawable(anchor).sortOffset;
    order.put(
        row, Band.of(transform), transform.worldZ(), kindOf(row), entity.id(), anchor, offset);
    sprites.place(row);
  }

  private DrawOrder.Kind kindOf(int row) {
    if (sortAnchor(row) != Hierarchy.NONE) {
      return DrawOrder.Kind.SORTED;
    }
    return asksToBeSorted(row) ? DrawOrder.Kind.TILES : DrawOrder.Kind.UNSORTED;
  }

  /** The row by whose y this one is sorted, if any. What an actor carries stands where it does. */
  private int sortAnchor(int row) {
    int parent = hierarchy.parent(row);
    Drawable carrier = parent == Hierarchy.NONE ? null : sprites.drawable(parent);
    if (carrier != null && carrier.graphic != null && sprites.drawable(row) != null) {
      int inherited = sortAnchor(parent);
      if (inherited != Hierarchy.NONE) {
        return inherited;
      }
    }
    return asksToBeSorted(row) && !(drawable(row).graphic instanceof TileGraphic)
        ? row
        : Hierarchy.NONE;
  }

  private boolean asksToBeSorted(int row) {
    Drawable drawable = sprites.drawable(row);
    return drawable != null && (drawable.sortedByY || (sortByY && !transform(row).isScreenSpace()));
  }

  private double sortY(Transform transform) {
    int anchor = sortAnchor(Poses.rowOf(transform));
    return anchor == Hierarchy.NONE ? 0 : transform(anchor).worldY() + drawable(anchor).sortOffset;
  }

  private Drawable drawable(int row) {
    return Objects.requireNonNull(sprites.drawable(row));
  }

  private Transform transform(int row) {
    return Objects.requireNonNull(sprites.entities[row]).transform();
  }

  /** Notes which draw events the row's entity has handlers for, and which hooks it overrides. */
  private void findHooks(int row) {
    Entity entity = row < sprites.end() ? sprites.entities[row] : null;
    if (entity != null) {
      sprites.setFlags(row, SpriteTable.PRE_DRAW_EVENT, entity.hasHandlers(PreDraw.class));
      sprites.setFlags(row, SpriteTable.POST_DRAW_EVENT, entity.hasHandlers(PostDraw.class));
      sprites.setFlags(row, SpriteTable.PRE_DRAW_HOOK, hooks != null && hooks.hasPreDraw(entity));
      sprites.setFlags(row, SpriteTable.POST_DRAW_HOOK, hooks != null && hooks.hasPostDraw(entity));
    }
  }

  private void enter(Entity entity) {
    Drawable drawable = Objects.requireNonNull(Drawable.of(entity));
    int row = Poses.rowOf(entity.transform());
    drawable.world = this;
    drawable.row = row;
    sprites.add(row, entity, drawable);
    findHooks(row);
    animations.add(drawable);
    invalidate(row);
  }

  private void exit(Entity entity) {
    int row = Poses.rowOf(entity.transform());
    Drawable drawable = sprites.drawable(row);
    if (drawable != null) {
      drawable.world = null;
      sprites.remove(row);
      animations.remove(drawable);
      release(drawable);
      invalidate(row);
    }
  }

  private static void release(@Nullable Drawable drawable) {
    if (drawable != null && drawable.graphic instanceof TileGraphic tiles) {
      tiles.release();
    }
  }
}
