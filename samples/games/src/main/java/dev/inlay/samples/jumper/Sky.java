package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Parallax;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import java.util.List;

/** The backdrop, which turns from day to night as the camera rises. */
final class Sky extends Actor {
  static final Color NIGHT = Color.rgb(0x332c4d);
  private static final List<Color> SHADES =
      List.of(
          Color.rgb(0x8fd3f4),
          Color.rgb(0x4fa3e3),
          Color.rgb(0x9b5bc4),
          Color.rgb(0x5e3580),
          NIGHT);
  private static final double NIGHTFALL = 5000;

  private final Resource<Image> hillsImage;
  private final Resource<Image> cloudsImage;
  private final Resource<Image> starsImage;
  private final Actor stars = addChild(new Actor());
  private final Actor clouds = addChild(new Actor());
  private final Actor hills = addChild(new Actor(new Vec(0, -46)));

  Sky(Scene scene) {
    hillsImage = scene.load(Assets.image("jumper/hills.png"));
    cloudsImage = scene.load(Assets.image("jumper/clouds.png"));
    starsImage = scene.load(Assets.image("jumper/stars.png"));
    setZ(-1);
  }

  @Override
  protected void onInitialize() {
    stars.graphics().use(Parallax.of(Sprite.of(starsImage.get()), 1, 0.1).withRepeatY(true));
    clouds
        .graphics()
        .use(
            Parallax.of(Sprite.of(cloudsImage.get()), 1, 0.35)
                .withRepeatX(true)
                .withRepeatY(true)
                .withVelocity(4, 0));
    hills.graphics().use(Parallax.of(Sprite.of(hillsImage.get()), 1, 0.3));
    shade();
  }

  @Override
  protected void onPreUpdate(double dt) {
    shade();
  }

  private void shade() {
    double late = Math.min(1, -scene().camera().y() / NIGHTFALL);
    double place = late * (SHADES.size() - 1);
    int from = Math.min((int) place, SHADES.size() - 2);
    scene().setBackground(SHADES.get(from).lerp(SHADES.get(from + 1), place - from));
    stars.graphics().setOpacity(Math.max(0, 2 * late - 1));
    clouds.graphics().setOpacity(0.45 * (1 - late));
  }
}
