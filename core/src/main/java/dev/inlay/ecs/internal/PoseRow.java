package dev.inlay.ecs.internal;

/** Where a transform keeps its numbers: in its world's {@link Poses}, or outside one in its own. */
public abstract class PoseRow {
  protected Poses poses = new Poses();
  protected int row;

  /** The identity pose, in a table of its own. */
  protected PoseRow() {}

  /** Carries the pose over to a row of another table. */
  protected final void moveTo(Poses table, int newRow) {
    table.copy(newRow, poses, row);
    poses = table;
    row = newRow;
  }
}
