package dev.inlay.tilemap.internal.render;

import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.FastTrig;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.Scrolling;
import dev.inlay.tilemap.internal.layer.LayerState;

/** An object's graphic, drawn as far from its entity as its layer's parallax asks. */
record ParallaxObjectGraphic(Graphic content, LayerState layer, PoseRow pose)
    implements Graphic, Scrolling {
  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    scroll(painter.state, painter.fraction());
    content.draw(painter);
  }

  @Override
  public void enterContent(DrawState state, double x, double y) {
    scroll(state, 1);
  }

  // Parallax acts along the map's axes, so the entity's pose is taken off and put back on.
  private void scroll(DrawState state, double fraction) {
    double cos = FastTrig.cos(pose.rotationAt(fraction));
    double sin = FastTrig.sin(pose.rotationAt(fraction));
    double scaleX = pose.scaleXAt(fraction);
    double scaleY = pose.scaleYAt(fraction);
    double x = pose.xAt(fraction);
    double y = pose.yAt(fraction);
    state.concat(cos / scaleX, -sin / scaleY, sin / scaleX, cos / scaleY, 0, 0);
    state.translate(-x, -y);
    LayerTransform.applyParallax(state, layer);
    state.concat(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y);
  }
}
