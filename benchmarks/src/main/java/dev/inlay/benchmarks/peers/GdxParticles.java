package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Sparks;
import java.util.List;
import java.util.stream.Stream;

/** The sparks as plain objects, reused in a ring. That is faster than libGDX's own emitter. */
public final class GdxParticles extends GdxGame {
  private final TextureRegion square = new Atlas(List.of(Art.SQUARE)).region(Art.SQUARE);
  private final SpriteBatch batch = newBatch();
  private final RandomXS128 random = new RandomXS128(10);
  private final Spark[] ring =
      Stream.generate(Spark::new).limit(Sparks.CAPACITY).toArray(Spark[]::new);
  private int oldest;
  private int alive;
  private float due;
  private boolean full;

  @Override
  void update() {
    for (int i = 0; i < alive; i++) {
      Spark spark = spark(i);
      spark.age += Display.STEP / Sparks.LIFE;
      spark.x += spark.speedX * Display.STEP;
      spark.y += spark.speedY * Display.STEP;
    }
    while (alive > 0 && spark(0).age >= 1) {
      oldest = (oldest + 1) % ring.length;
      alive--;
      full = true;
    }
    for (due += Sparks.RATE * Display.STEP; due >= 1; due--) {
      Spark spark = spark(alive++);
      float angle = random.nextFloat() * MathUtils.PI2;
      float speed = MathUtils.lerp(Sparks.SLOWEST, Sparks.FASTEST, random.nextFloat());
      spark.age = 0;
      spark.x = random.nextFloat() * Display.WIDTH;
      spark.y = random.nextFloat() * Display.HEIGHT;
      spark.speedX = speed * MathUtils.cos(angle);
      spark.speedY = speed * MathUtils.sin(angle);
    }
  }

  @Override
  void draw() {
    if (!full) {
      return;
    }
    batch.begin();
    for (int i = 0; i < alive; i++) {
      Spark spark = spark(i);
      float size = Sparks.SIZE * MathUtils.lerp(1, Sparks.END_SCALE, spark.age);
      batch.setColor(1, 1 - spark.age, 0, 1 - spark.age);
      batch.draw(square, spark.x - size / 2, spark.y - size / 2, size, size);
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return Sparks.state(alive);
  }

  private Spark spark(int fromOldest) {
    int index = oldest + fromOldest;
    return ring[index < ring.length ? index : index - ring.length];
  }

  private static final class Spark {
    /** From 0 at birth to 1 at death. */
    float age;

    float x;
    float y;
    float speedX;
    float speedY;
  }
}
