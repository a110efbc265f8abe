package dev.inlay.graphics.internal.scene;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** How one view sees its world in the frame that is being drawn. A view reuses one object. */
public final class Viewpoint {
  /** From world to screen coordinates. */
  public Affine view = Affine.IDENTITY;

  /** The part of the screen that is drawn into; absent for all of it. */
  public @Nullable Rect area;

  /** How far the frame lies between the previous step, at 0, and the latest, at 1. */
  public double fraction = 1;

  /** Whether {@link #view} puts the world's origin on a whole device pixel. */
  public boolean snapsToPixels;

  /** Says by its row whether an entity is shown; absent if all are. */
  public @Nullable IntPredicate filter;

  /** A number that no other view of the world has at the same time; 0 for the main one. */
  public int index;

  public final FollowedPoses followed = new FollowedPoses();

  /** The copy of the view's pixels that its post-processors read. */
  @Nullable OffscreenImage copy;

  /** The whole screen, on which world and screen coordinates agree. */
  public Viewpoint() {}
}
