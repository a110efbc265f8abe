package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import java.time.Duration;

/** Torches, sparks and smoke: what is only there to be seen. */
final class Lights {
  private static final Color FLAME = Color.rgb(0xf2833f);
  private static final int GLOW_RADIUS = 36;
  private static final Image GLOW =
      Image.generate(
          2 * GLOW_RADIUS,
          2 * GLOW_RADIUS,
          (x, y) -> {
            double out =
                new Vec(x + 0.5 - GLOW_RADIUS, y + 0.5 - GLOW_RADIUS).length() / GLOW_RADIUS;
            return FLAME.withOpacity(Math.ceil((1 - out) * 4) * 0.055).toArgb();
          });

  private Lights() {}

  static Actor torch(Vec position, Kit kit) {
    Actor torch = kit.thing(position, "torch");
    Actor glow = torch.addChild(new Actor());
    glow.graphics().use(GLOW);
    glow.graphics().setBlendMode(BlendMode.ADD);
    glow.setZ(1);
    glow.actions()
        .repeatForever(
            flicker ->
                flicker.fadeTo(0.75, Duration.ofMillis(230)).fadeTo(1, Duration.ofMillis(140)));
    return torch;
  }

  static ParticleEmitter embers(Vec position, double perSecond) {
    return new ParticleEmitter(
        position,
        Particles.builder()
            .fromRectangle(14, 10)
            .rate(perSecond)
            .capacity(64)
            .direction(-Math.PI / 2, 0.8)
            .speed(6, 18)
            .size(1, 1)
            .color(Color.rgb(0xfff08a), FLAME)
            .fadeOut()
            .build());
  }

  static ParticleEmitter puff(Vec position) {
    Particles smoke =
        Particles.builder()
            .fromCircle(4)
            .outward()
            .life(Duration.ofMillis(400))
            .size(2, 4)
            .endScale(0)
            .color(Color.rgb(0xd9e2ec))
            .build();
    return ParticleEmitter.oneShot(position, smoke, 14);
  }
}
