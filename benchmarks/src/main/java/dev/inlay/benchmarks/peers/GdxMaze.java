package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.RayCastCallback;
import com.badlogic.gdx.physics.box2d.World;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Maze;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import java.util.Arrays;
import java.util.List;

/** The guards as Box2D circles, among static boxes that each cover a straight run of wall tiles. */
public final class GdxMaze extends GdxGame {
  private static final float SIGHT = Maze.SIGHT / Worlds.METRE;
  private static final float HEARING = Maze.HEARING / Worlds.METRE;
  private static final float TOUCHING = (Maze.HEARING + Maze.RADIUS) / Worlds.METRE;

  private final CachedMap map = new CachedMap(Maze.NORMAL.file());
  private final TextureRegion picture = new Atlas(List.of(Art.GUARD)).region(Art.GUARD);
  private final SpriteBatch batch = newBatch();
  private final World world = Worlds.topDown();
  private final Maze.Duty duty;
  private final Guard[] guards;
  private int frame;

  /** A maze whose guards all have this duty. */
  public GdxMaze(Maze.Duty duty) {
    this.duty = duty;
    buildWalls();
    guards = Maze.NORMAL.starts().stream().map(Guard::new).toArray(Guard[]::new);
  }

  @Override
  void update() {
    boolean turnBack = frame > 0 && frame % Maze.FRAMES_EACH_WAY == 0;
    frame++;
    for (Guard guard : guards) {
      if (turnBack) {
        guard.body.setLinearVelocity(guard.body.getLinearVelocity().scl(-1));
      }
      guard.update();
    }
    Worlds.step(world);
    for (Guard guard : guards) {
      guard.position.set(guard.body.getPosition());
    }
  }

  @Override
  void draw() {
    map.draw(camera);
    batch.begin();
    for (Guard guard : guards) {
      float x = guard.position.x * Worlds.METRE;
      float y = guard.position.y * Worlds.METRE;
      float radius = Maze.RADIUS;
      if (duty != Maze.Duty.TURN_AND_LOOK) {
        drawIfVisible(batch, picture, x, y);
      } else if (isVisible(x, y, radius)) {
        float degrees = guard.gaze * MathUtils.radiansToDegrees;
        batch.draw(
            picture, x - radius, y - radius, radius, radius, 2 * radius, 2 * radius, 1, 1, degrees);
      }
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return List.of(
        Positions.of(
            List.of(guards),
            guard -> guard.position.x * Worlds.METRE,
            guard -> guard.position.y * Worlds.METRE),
        Maze.answers(Arrays.stream(guards).mapToDouble(guard -> guard.answer)));
  }

  private void buildWalls() {
    Body walls = world.createBody(new BodyDef());
    boolean[][] covered = new boolean[map.rows + 1][map.columns + 1];
    for (int row = 0; row < map.rows; row++) {
      for (int column = 0; column < map.columns; column++) {
        if (!map.hasTile(column, row) || covered[row][column]) {
          continue;
        }
        int width = 1;
        int height = 1;
        while (map.hasTile(column + width, row) && !covered[row][column + width]) {
          covered[row][column + width++] = true;
        }
        while (width == 1 && map.hasTile(column, row + height)) {
          covered[row + height++][column] = true;
        }
        float half = Art.TILE / Worlds.METRE / 2;
        PolygonShape box = new PolygonShape();
        box.setAsBox(
            width * half,
            height * half,
            new Vector2(2 * column + width, 2 * row + height).scl(half),
            0);
        walls.createFixture(box, 0);
        box.dispose();
      }
    }
  }

  /** A guard is its own callback, so that a query allocates nothing. */
  private final class Guard implements RayCastCallback, QueryCallback {
    final Body body;

    /** In metres, copied after each step to save calls into native code. */
    final Vector2 position;

    float gaze;
    float answer;

    Guard(Maze.Start start) {
      body =
          Worlds.addCircle(
                  world, BodyDef.BodyType.DynamicBody, start.x(), start.y(), Maze.RADIUS, this)
              .getBody();
      body.setLinearVelocity(start.speedX() / Worlds.METRE, start.speedY() / Worlds.METRE);
      position = new Vector2(body.getPosition());
      gaze = start.gaze();
    }

    void update() {
      float x = position.x;
      float y = position.y;
      if (duty == Maze.Duty.LISTEN) {
        answer = 0;
        world.QueryAABB(this, x - HEARING, y - HEARING, x + HEARING, y + HEARING);
        return;
      }
      gaze += Maze.TURN_RATE * Display.STEP;
      if (duty == Maze.Duty.TURN_AND_LOOK) {
        body.setTransform(x, y, gaze);
      }
      answer = Maze.SIGHT;
      world.rayCast(this, x, y, x + SIGHT * MathUtils.cos(gaze), y + SIGHT * MathUtils.sin(gaze));
    }

    @Override
    public float reportRayFixture(Fixture fixture, Vector2 point, Vector2 normal, float fraction) {
      answer = fraction * Maze.SIGHT;
      return fraction;
    }

    @Override
    public boolean reportFixture(Fixture fixture) {
      if (fixture.getUserData() instanceof Guard other
          && position.dst2(other.position) < TOUCHING * TOUCHING) {
        answer++;
      }
      return true;
    }
  }
}
