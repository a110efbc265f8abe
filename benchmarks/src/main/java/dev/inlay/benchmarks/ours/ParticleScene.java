package dev.inlay.benchmarks.ours;

import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Sparks;
import dev.inlay.image.Color;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import java.time.Duration;
import java.util.List;

/** The sparks as one emitter. */
public final class ParticleScene extends Scene implements Observable {
  private static final Particles SPARKS =
      Particles.builder()
          .fromRectangle(Display.WIDTH, Display.HEIGHT)
          .rate(Sparks.RATE)
          .capacity(Sparks.CAPACITY)
          .life(Duration.ofSeconds(Sparks.LIFE))
          .speed(Sparks.SLOWEST, Sparks.FASTEST)
          .size(Sparks.SIZE, Sparks.SIZE)
          .endScale(Sparks.END_SCALE)
          .color(Color.rgb(0xffff00))
          .endColor(Color.rgb(0xff0000))
          .fadeOut()
          .build();

  @Override
  protected void onInitialize() {
    ParticleEmitter emitter = add(new ParticleEmitter(screen().center(), SPARKS));
    emitter.graphics().setVisible(false);
    after(Duration.ofSeconds(Sparks.LIFE), () -> emitter.graphics().setVisible(true));
  }

  @Override
  public List<Observation> state() {
    return Sparks.state(find(ParticleEmitter.class).orElseThrow().count());
  }
}
