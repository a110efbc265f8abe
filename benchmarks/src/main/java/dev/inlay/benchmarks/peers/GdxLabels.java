package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import dev.inlay.benchmarks.work.Counters;
import dev.inlay.benchmarks.work.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The counters as reused string builders, drawn with a bitmap font. */
public final class GdxLabels extends GdxGame {
  /** From the top of one of Inlay's labels to the top of its capitals, where libGDX draws from. */
  private static final int LEADING = 2;

  private final BitmapFont font = new Atlas(List.of()).font();
  private final SpriteBatch batch = newBatch();
  private final StringBuilder[] texts =
      Stream.generate(StringBuilder::new).limit(Counters.COUNT).toArray(StringBuilder[]::new);
  private int frame;

  @Override
  void update() {
    frame++;
    for (int i = 0; i < texts.length; i++) {
      texts[i].setLength(0);
      texts[i].append(Counters.PREFIX).append(Counters.value(i, frame));
    }
  }

  @Override
  void draw() {
    batch.begin();
    for (int i = 0; i < texts.length; i++) {
      font.draw(batch, texts[i], Counters.x(i), Counters.y(i) + LEADING);
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return Counters.state(Arrays.stream(texts));
  }
}
