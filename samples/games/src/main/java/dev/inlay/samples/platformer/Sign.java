package dev.inlay.samples.platformer;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.GraphicGroup;
import dev.inlay.graphics.NineSlice;
import dev.inlay.graphics.text.Text;
import dev.inlay.physics.CollisionEnd;

/** A signpost whose text shows while the player stands by it. */
final class Sign extends Prop {
  /** The object's properties in Tiled. */
  record Notice(String text) {}

  private static final int MARGIN = 6;

  private final Actor note = addChild(new Actor(new Vec(0, -28)));

  Sign(Vec feet, Notice notice, Kit kit) {
    super(feet, kit.props.get(), "sign");
    Vec size = Lettering.PRINT.measure(notice.text()).plus(2 * MARGIN, 2 * MARGIN);
    NineSlice paper = NineSlice.of(kit.panels.get(), "paper").withSize(size.x(), size.y());
    note.graphics()
        .use(GraphicGroup.of(paper).with(Text.of(notice.text(), Lettering.PRINT), MARGIN, MARGIN));
    note.setZ(10);
    note.graphics().setAnchor(new Vec(0.5, 1));
    note.graphics().setVisible(false);
    whenTouched(new Rect(-20, -48, 40, 48), player -> note.graphics().setVisible(true));
    on(
        CollisionEnd.class,
        parting -> note.graphics().setVisible(isShown() && !(parting.other() instanceof Player)));
  }

  boolean isShown() {
    return note.graphics().isVisible();
  }
}
