package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.scene.Standing;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.level.LevelText;
import java.util.Set;

/** A text object's words, set in and clipped to a box around the origin. */
final class TextObjectGraphic implements Standing {
  private final Rect box;
  private final Graphic words;
  private final Vec corner;
  private final double foot;
  private final boolean overflows;

  TextObjectGraphic(LevelText text, Vec size, double foot, Font font) {
    this.foot = foot;
    TextStyle style = styleOf(text, size.x(), font);
    words = Text.of(text.text(), style);
    Vec block = words.bounds().size();
    // A text that was given no box is as large as its words.
    box =
        size.x() > 0 && size.y() > 0
            ? Rect.centered(Vec.ZERO, size.x(), size.y())
            : new Rect(0, 0, block.x(), block.y());
    double across =
        switch (text.horizontal()) {
          case LEFT, JUSTIFY -> 0;
          case CENTER -> 0.5;
          case RIGHT -> 1;
        };
    double down =
        switch (text.vertical()) {
          case TOP -> 0;
          case CENTER -> 0.5;
          case BOTTOM -> 1;
        };
    corner =
        box.position()
            .plus(box.size().minus(block).times(Vec.of(across, down)))
            .minus(words.bounds().position());
    overflows = block.x() > box.width() || block.y() > box.height();
  }

  private static TextStyle styleOf(LevelText text, double width, Font font) {
    Set<LevelText.Style> styles = text.styles();
    TextStyle style =
        TextStyle.of(font)
            .withSize(text.pixelSize())
            .withColor(text.color())
            .withAlign(TextAlign.valueOf(text.horizontal().name()))
            .withBold(styles.contains(LevelText.Style.BOLD))
            .withItalic(styles.contains(LevelText.Style.ITALIC))
            .withUnderline(styles.contains(LevelText.Style.UNDERLINE))
            .withStrikethrough(styles.contains(LevelText.Style.STRIKEOUT))
            .withKerning(styles.contains(LevelText.Style.KERNING));
    return styles.contains(LevelText.Style.WRAP) && width > 0 ? style.withWrapWidth(width) : style;
  }

  @Override
  public double foot() {
    return foot;
  }

  @Override
  public Rect bounds() {
    return box;
  }

  @Override
  public boolean isAnchored() {
    return box.center().equals(Vec.ZERO);
  }

  @Override
  public void draw(Draw draw) {
    if (overflows) {
      draw.clip(box);
    }
    draw.graphic(words, corner.x(), corner.y());
  }
}
