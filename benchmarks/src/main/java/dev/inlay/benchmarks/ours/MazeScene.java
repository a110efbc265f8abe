package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Maze;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.RayHit;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.tiled.Tiled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The guards as active actors on a solid tile layer. Each makes its query in its own update. */
public final class MazeScene extends Scene implements Observable {
  private static final CollisionGroup GUARDS = CollisionGroup.named("guards").collidingWithItself();
  private static final Collider BODY = Collider.circle(Maze.RADIUS);

  private final Resource<Image> picture = load(Assets.image(Art.GUARD));
  private final Resource<Level> level;
  private final List<Guard> guards = new ArrayList<>();
  private final Maze maze;
  private final Maze.Duty duty;
  private int frame;

  /** A maze of this size, whose guards all have this duty. */
  public MazeScene(Maze maze, Maze.Duty duty) {
    this.maze = maze;
    this.duty = duty;
    level = load(Tiled.map(maze.file()));
  }

  @Override
  protected void onInitialize() {
    add(level.get()).tileLayer("1").setSolid(true);
    // The camera shows the same share of the guards at either size.
    double scale = Math.sqrt((double) maze.guards() / Maze.NORMAL.guards());
    camera().setPosition(screen().center().times(scale));
    camera().setZoom(1 / scale);
    maze.starts().forEach(start -> guards.add(add(new Guard(start))));
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (frame > 0 && frame % Maze.FRAMES_EACH_WAY == 0) {
      guards.forEach(guard -> guard.setVelocity(guard.velocity().times(-1)));
    }
    frame++;
  }

  @Override
  public List<Observation> state() {
    return List.of(
        Positions.of(guards, Actor::x, Actor::y),
        Maze.answers(guards.stream().mapToDouble(guard -> guard.answer)));
  }

  private final class Guard extends Actor {
    private double gaze;
    private double answer;

    Guard(Maze.Start start) {
      super(Vec.of(start.x(), start.y()), BODY);
      gaze = start.gaze();
      graphics().use(picture.get());
      body().setType(BodyType.ACTIVE);
      body().setGroup(GUARDS);
      setVelocity(start.speedX(), start.speedY());
    }

    @Override
    protected void onPreUpdate(double dt) {
      if (duty == Maze.Duty.LISTEN) {
        answer = physics().overlapping(new Circle(position(), Maze.HEARING), GUARDS).size();
        return;
      }
      gaze += Maze.TURN_RATE * dt;
      if (duty == Maze.Duty.TURN_AND_LOOK) {
        setRotation(gaze);
      }
      Optional<RayHit> hit =
          physics().raycast(position(), position().plus(Vec.ofAngle(gaze).times(Maze.SIGHT)));
      answer = hit.isPresent() ? hit.get().distance() : Maze.SIGHT;
    }
  }
}
