package dev.inlay.samples.islands;

import static java.time.Duration.ofMillis;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.particle.Particles;

/** The kinds of particle. */
final class Plumes {
  private static final Color WHITE = Color.rgb(0xfff9ee);

  static final Particles WATER =
      Particles.builder()
          .fromCircle(4)
          .rate(260)
          .life(ofMillis(350), ofMillis(650))
          .speed(15, 70)
          .drag(3)
          .size(2, 5)
          .endScale(0.3)
          .color(Color.rgb(0x4fa3e3), Color.rgb(0xc9f0fa))
          .round()
          .build();

  static final Particles SPRAY =
      Particles.builder()
          .rate(120)
          .life(ofMillis(300), ofMillis(700))
          .direction(Math.PI, 2.6)
          .speed(15, 40)
          .drag(3)
          .size(1, 3)
          .color(WHITE)
          .fadeOut()
          .build();

  static final Particles VAPOUR =
      Particles.builder()
          .rate(120)
          .life(ofMillis(350))
          .speed(0, 2)
          .size(1.5, 1.5)
          .color(WHITE.withOpacity(0.7))
          .fadeOut()
          .build();

  static final Particles SMOKE =
      Particles.builder()
          .fromCircle(4)
          .rate(5)
          .life(ofMillis(1400), ofMillis(2400))
          .direction(-1.1, 0.6)
          .speed(12, 22)
          .acceleration(new Vec(6, 0))
          .size(4, 6)
          .endScale(3)
          .color(Color.rgb(0x332c4d).withOpacity(0.65), Color.rgb(0x77799a).withOpacity(0.65))
          .fadeOut()
          .round()
          .build();

  static final Particles STEAM =
      Particles.builder()
          .fromCircle(6)
          .life(ofMillis(600), ofMillis(1100))
          .direction(-Math.PI / 2, 1.6)
          .speed(10, 28)
          .size(4, 7)
          .endScale(2)
          .color(WHITE)
          .fadeOut()
          .round()
          .build();

  private Plumes() {}
}
