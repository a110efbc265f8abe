package dev.inlay.graphics.internal;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The half of {@link Painter} that keeps the transform, clip and colour, and saves them. */
public abstract class StateStack implements Draw {
  final Batch batch;
  final Clipper clipper;
  final DrawState state = new DrawState();
  private final List<DrawState> saved = new ArrayList<>();
  private final double[] edges = new double[4];
  private int depth;

  /** The depth below which the code now drawing may not restore. */
  private int floor;

  StateStack(Batch batch) {
    this.batch = batch;
    clipper = new Clipper(batch);
  }

  @Override
  public final void save() {
    if (depth == saved.size()) {
      saved.add(new DrawState());
    }
    saved.get(depth++).copy(state);
  }

  @Override
  public final void restore() {
    if (depth == floor) {
      throw new IllegalStateException("restore() was called without a save() to match it.");
    }
    state.copy(saved.get(--depth));
    clipper.apply(state);
  }

  /** Saves before other code draws. Hand the result to {@link #close}. */
  public final int open() {
    save();
    int outerFloor = floor;
    floor = depth;
    return outerFloor;
  }

  /** Returns to the state before {@link #open}, whatever the other code left unrestored. */
  public final void close(int outerFloor) {
    depth = floor;
    floor = outerFloor;
    restore();
  }

  @Override
  public final void translate(double x, double y) {
    state.place(state.a, state.b, state.c, state.d, state.deviceX(x, y), state.deviceY(x, y));
  }

  @Override
  public final void rotate(double radians) {
    if (radians != 0) {
      double cos = Math.cos(radians);
      double sin = Math.sin(radians);
      state.concat(cos, sin, -sin, cos, 0, 0);
    }
  }

  @Override
  public final void scale(double x, double y) {
    state.concat(x, 0, 0, y, 0, 0);
  }

  @Override
  public final void transform(Affine by) {
    state.concat(by.a(), by.b(), by.c(), by.d(), by.tx(), by.ty());
  }

  /** Replaces the transform to device pixels; (1, 0, 0, 1, 0, 0) draws in those. */
  public final void setTransform(double a, double b, double c, double d, double tx, double ty) {
    state.place(a, b, c, d, tx, ty);
  }

  @Override
  public final void clip(Rect area) {
    clipper.clip(state, area);
  }

  @Override
  public final void fade(double opacity) {
    state.opacity *= Arguments.inRange("opacity", opacity, 0, 1);
  }

  @Override
  public final void tint(Color color) {
    tint(color.toArgb());
  }

  /** As {@link #tint(Color)}, without garbage. */
  public final void tint(int argb) {
    state.tint = Argb.times(state.tint, argb);
  }

  /** Sets the {@link #time} by which animations choose their frame. */
  public final void setTime(double seconds) {
    state.time = seconds;
  }

  @Override
  public final void setBlendMode(BlendMode mode) {
    state.blend = Objects.requireNonNull(mode, "mode");
  }

  /**
   * Has {@link BlendMode#ADD} apply the present opacity to the clamped sum, as the layers of an
   * editor do, and not to what is added. That needs a copy of the target, so sprites go without.
   */
  public final void fadeSums() {
    state.fadesSum = state.blend == BlendMode.ADD && state.opacity < 1;
  }

  @Override
  public final double time() {
    return state.time;
  }

  @Override
  public final Rect visibleArea() {
    double[] area = new double[4];
    state.visibleArea(area);
    return new Rect(area[0], area[1], area[2] - area[0], area[3] - area[1]);
  }

  /** Writes the left, top, right and bottom of {@link #visibleArea()}, without garbage. */
  public final void visibleArea(double[] out) {
    state.visibleArea(out);
  }

  /** As {@link #visibleArea(double[])}, in an array that holds until the next call. */
  public final double[] visibleEdges() {
    state.visibleArea(edges);
    return edges;
  }

  /** How far right of the world's origin the camera is, measured in local coordinates. */
  public final double cameraX() {
    return viewCenterX() - state.localX(state.originX, state.originY);
  }

  /** How far below the world's origin the camera is, measured in local coordinates. */
  public final double cameraY() {
    return viewCenterY() - state.localY(state.originX, state.originY);
  }

  /** The width of the upright local rectangle that holds the whole view. */
  public final double viewSpanX() {
    return (Math.abs(state.d) * state.viewWidth + Math.abs(state.c) * state.viewHeight)
        / Math.abs(state.determinant());
  }

  /** The height of that rectangle. */
  public final double viewSpanY() {
    return (Math.abs(state.b) * state.viewWidth + Math.abs(state.a) * state.viewHeight)
        / Math.abs(state.determinant());
  }

  /** Goes from screen coordinates to those of a world that is seen through this view. */
  final void lookThrough(Affine view) {
    transform(view);
    state.originX = state.tx;
    state.originY = state.ty;
  }

  /** Whether any of this local rectangle may show. */
  public final boolean shows(double x, double y, double width, double height) {
    return state.shows(x, y, width, height);
  }

  /** The x of the middle of the view, in local coordinates. */
  public final double viewCenterX() {
    return state.localX(state.centerX, state.centerY);
  }

  /** The y of the middle of the view, in local coordinates. */
  public final double viewCenterY() {
    return state.localY(state.centerX, state.centerY);
  }

  /** The width of the whole view in device pixels. */
  public final double viewWidth() {
    return state.viewWidth;
  }

  /** The height of the whole view in device pixels. */
  public final double viewHeight() {
    return state.viewHeight;
  }

  /** The opacity that applies, the ancestors' included. */
  public final double opacity() {
    return state.opacity;
  }

  /** Of the transform to device pixels, named as in {@link Affine}. */
  public final double a() {
    return state.a;
  }

  /** See {@link #a}. */
  public final double b() {
    return state.b;
  }

  /** See {@link #a}. */
  public final double c() {
    return state.c;
  }

  /** See {@link #a}. */
  public final double d() {
    return state.d;
  }

  /** See {@link #a}. */
  public final double tx() {
    return state.tx;
  }

  /** See {@link #a}. */
  public final double ty() {
    return state.ty;
  }

  /** Forgets all saves, also those that a failed frame left. */
  final void unwind() {
    depth = 0;
    floor = 0;
    state.endEdge = 0;
  }
}
