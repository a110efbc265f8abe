package dev.inlay.benchmarks.ours;

import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Counters;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;

/** The counters as labels in the built-in font. */
public final class LabelScene extends Scene implements Observable {
  private final List<Label> labels = new ArrayList<>();
  private int frame;

  @Override
  protected void onInitialize() {
    for (int i = 0; i < Counters.COUNT; i++) {
      labels.add(add(new Label("", Vec.of(Counters.x(i), Counters.y(i)))));
    }
  }

  @Override
  protected void onPreUpdate(double dt) {
    frame++;
    for (int i = 0; i < labels.size(); i++) {
      labels.get(i).setText(Counters.PREFIX + Counters.value(i, frame));
    }
  }

  @Override
  public List<Observation> state() {
    return Counters.state(labels.stream().map(Label::text));
  }
}
