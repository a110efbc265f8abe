package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.World;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Advances the timelines of a world's entities, in the order in which the entities got them. */
final class AnimationSystem implements EntitySystem {
  /** After the game's own systems, so that a step shows the animation that they chose. */
  private static final int PRIORITY = 1000;

  private final World world;

  // A removal leaves a hole, so that handlers may add and remove entities during a step.
  private @Nullable Drawable[] drawables = new Drawable[16];
  private @Nullable Timeline[] timelines = new Timeline[16];
  private int end;
  private int holes;
  private double time;

  AnimationSystem(World world) {
    this.world = world;
  }

  /** The seconds that the world has run, pauses aside. */
  double time() {
    return time;
  }

  /** Does nothing for a drawable that has no timeline, or has been added. */
  void add(Drawable drawable) {
    if (drawable.timeline != null && drawable.timelineIndex < 0) {
      if (end == drawables.length) {
        drawables = Arrays.copyOf(drawables, 2 * end);
        timelines = Arrays.copyOf(timelines, 2 * end);
      }
      put(end++, drawable);
    }
  }

  void remove(Drawable drawable) {
    if (drawable.timelineIndex >= 0) {
      drawables[drawable.timelineIndex] = null;
      timelines[drawable.timelineIndex] = null;
      drawable.timelineIndex = -1;
      holes++;
    }
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public void update(double dt) {
    if (!world.isPaused()) {
      time += dt;
    }
    if (holes > end / 4) {
      closeHoles();
    }
    for (int i = 0, count = end; i < count; i++) {
      Timeline timeline = timelines[i];
      if (timeline != null) {
        timeline.advance(dt, world.isPaused());
      }
    }
  }

  private void closeHoles() {
    int kept = 0;
    for (int i = 0; i < end; i++) {
      Drawable drawable = drawables[i];
      if (drawable != null) {
        put(kept++, drawable);
      }
    }
    Arrays.fill(drawables, kept, end, null);
    Arrays.fill(timelines, kept, end, null);
    end = kept;
    holes = 0;
  }

  private void put(int index, Drawable drawable) {
    drawables[index] = drawable;
    timelines[index] = drawable.timeline;
    drawable.timelineIndex = index;
  }
}
