package dev.inlay.samples.flappy;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Collider;
import dev.inlay.pixelart.PixelArt;

/** Two pillars with a gap between them. Its position is the middle of the gap. */
final class Gate extends Actor {
  private static final String CAPITAL =
      """
       00000000000000000000000000
      0999899911199jjjjjjiii8889h0
      08887881jj88jjjjjjiiii7887h0
      0j777j1jjj77jjjjjjiiiii77hh0
      0hh7hhhhhhhhhhhhhhhhhhhh7gg0
       00000000000000000000000000
        0gggggggggggggggggggggg0
        0ij1jjjjjjjjjjjjiiiihhh0
         0000000000000000000000
      """;
  private static final String DRUM =
      "   0j1jij1jijjihiihiihg0\n".repeat(9)
          + """
             0j1jij1ji89ihiihiihg0
             0j1jij1ji78ihiihiihg0
             0j1jij1jijjihiihiihg0
             0hhhhhhhhhhhghhghhgg0
          """;
  private static final PixelArt PILLAR = Art.ascii(CAPITAL + DRUM.repeat(12));
  private static final Collider SHAPE = PILLAR.collider();

  Gate(Vec middle, double gap) {
    super(middle);
    for (int side : new int[] {1, -1}) {
      Actor pillar = addChild(PILLAR.actor(Vec.of(0, side * (gap + PILLAR.height()) / 2)));
      pillar.setScale(Vec.of(1, side));
      pillar.body().setCollider(SHAPE);
    }
  }
}
