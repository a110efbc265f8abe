package dev.inlay.physics;

import dev.inlay.geom.Vec;

/** The shapes that games give a character, each 12 pixels wide and centred on its position. */
enum Figure {
  BOX(Collider.box(12, 24), 24),
  CAPSULE(Collider.capsule(12, 24), 24),
  CIRCLE(Collider.circle(6), 12),
  BEVELLED(
      Collider.polygon(
          Vec.of(-6, -12),
          Vec.of(6, -12),
          Vec.of(6, 10),
          Vec.of(4, 12),
          Vec.of(-4, 12),
          Vec.of(-6, 10)),
      24),
  BOX_ON_A_WHEEL(
      Collider.composite(
          Collider.box(12, 18).translated(Vec.of(0, -3)),
          Collider.circle(6).translated(Vec.of(0, 6))),
      24);

  final Collider collider;
  final double height;

  Figure(Collider collider, double height) {
    this.collider = collider;
    this.height = height;
  }
}
