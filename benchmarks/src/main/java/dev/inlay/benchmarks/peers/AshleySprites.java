package dev.inlay.benchmarks.peers;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.systems.IteratingSystem;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Measure;
import dev.inlay.benchmarks.work.Swarm;

/** The swarm as Ashley entities, drawn by the largest sprite batch that libGDX allows. */
public final class AshleySprites implements Contender {
  private static final class Pose implements Component {
    float x;
    float y;
    float degrees;
  }

  private static final class Motion implements Component {
    float x;
    float y;
    float degrees;
  }

  private record Look(TextureRegion region) implements Component {}

  private final ComponentMapper<Pose> poses = ComponentMapper.getFor(Pose.class);
  private final ComponentMapper<Motion> motions = ComponentMapper.getFor(Motion.class);
  private final ComponentMapper<Look> looks = ComponentMapper.getFor(Look.class);
  private final Engine engine = new Engine();
  private final SpriteBatch batch = new SpriteBatch(8191);
  private final int frames;
  private int frame;

  /** A contender whose rounds have this many frames. */
  public AshleySprites(int frames) {
    this.frames = frames;
    OrthographicCamera camera = new OrthographicCamera();
    camera.setToOrtho(true, Measure.WIDTH, Measure.HEIGHT);
    batch.setProjectionMatrix(camera.combined);
    Texture sheet = new Texture(Maps.TILESET);
    TextureRegion[] regions = new TextureRegion[256];
    for (int i = 0; i < regions.length; i++) {
      regions[i] = new TextureRegion(sheet, i % 16 * 16, i / 16 * 16, 16, 16);
      regions[i].flip(false, true);
    }
    for (Swarm.Member member : Swarm.members()) {
      Pose pose = new Pose();
      pose.x = member.x();
      pose.y = member.y();
      Motion motion = new Motion();
      motion.x = member.speedX();
      motion.y = member.speedY();
      motion.degrees = member.spin() * MathUtils.radiansToDegrees;
      engine.addEntity(new Entity().add(pose).add(motion).add(new Look(regions[member.tile()])));
    }
    engine.addSystem(new Moving());
    engine.addSystem(new Rendering());
  }

  @Override
  public double round() {
    return Measure.millis(frames, this::frame);
  }

  @Override
  public float[] outcome() {
    return Desktop.picture();
  }

  private void frame() {
    if (++frame % Swarm.FRAMES_EACH_WAY == 0) {
      for (Entity entity : engine.getEntities()) {
        Motion motion = motions.get(entity);
        motion.x = -motion.x;
        motion.y = -motion.y;
      }
    }
    ScreenUtils.clear(0, 0, 0, 1);
    batch.begin();
    engine.update(1 / 60f);
    batch.end();
    Gdx.gl.glFinish();
  }

  private final class Moving extends IteratingSystem {
    Moving() {
      super(Family.all(Pose.class, Motion.class).get(), 0);
    }

    @Override
    protected void processEntity(Entity entity, float dt) {
      Pose pose = poses.get(entity);
      Motion motion = motions.get(entity);
      pose.x += motion.x * dt;
      pose.y += motion.y * dt;
      pose.degrees += motion.degrees * dt;
    }
  }

  private final class Rendering extends IteratingSystem {
    Rendering() {
      super(Family.all(Pose.class, Look.class).get(), 1);
    }

    @Override
    protected void processEntity(Entity entity, float dt) {
      Pose pose = poses.get(entity);
      batch.draw(
          looks.get(entity).region, pose.x - 8, pose.y - 8, 8, 8, 16, 16, 1, 1, pose.degrees);
    }
  }
}
