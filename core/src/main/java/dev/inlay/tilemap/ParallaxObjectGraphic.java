package dev.inlay.tilemap;

import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.Painter;

/** An object's graphic, drawn as far from its entity as its layer's parallax asks. */
record ParallaxObjectGraphic(Graphic inner, MapLayer layer, PoseRow pose) implements Graphic {
  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    double at = painter.fraction();
    // Parallax acts along the map's axes, so the entity's pose is taken off and put back on.
    painter.scale(1 / pose.scaleXAt(at), 1 / pose.scaleYAt(at));
    painter.rotate(-pose.rotationAt(at));
    painter.translate(-pose.xAt(at), -pose.yAt(at));
    LayerView.applyParallax(painter, layer);
    painter.translate(pose.xAt(at), pose.yAt(at));
    painter.rotate(pose.rotationAt(at));
    painter.scale(pose.scaleXAt(at), pose.scaleYAt(at));
    inner.draw(painter);
  }
}
