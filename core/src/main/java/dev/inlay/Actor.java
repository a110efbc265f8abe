package dev.inlay;

import dev.inlay.action.Actions;
import dev.inlay.audio.Audio;
import dev.inlay.ecs.Component;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.graphics.internal.scene.Drawable;
import dev.inlay.image.Color;
import dev.inlay.input.Input;
import dev.inlay.input.internal.EntityInput;
import dev.inlay.internal.ActorTimers;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.time.SeededRandom;
import dev.inlay.time.Timer;
import dev.inlay.time.internal.Timers;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entity that is ready to be seen, to move and to collide. Its parts are made on first use, so
 * it pays only for those that it needs.
 *
 * <p>To draw around it, override {@link #onPreDraw} or {@link #onPostDraw}, or subscribe to {@link
 * PreDraw} or {@link PostDraw} on it. The event comes before the hook.
 */
public class Actor extends Entity {

  private @Nullable EntityInput input;

  /** An actor at the origin. */
  public Actor() {
    addComponent(new Graphics());
  }

  /** An actor at this position. */
  public Actor(Vec position) {
    this();
    setPosition(position);
  }

  /** An actor with a passive body of this shape, and nothing to show yet. */
  public Actor(Vec position, Collider collider) {
    this(position);
    body().setCollider(collider);
  }

  /** An actor that shows a shape, given around its position, and has a passive body to match. */
  public Actor(Vec position, Shape shape, Color color) {
    this(position, Collider.of(shape));
    graphics().use(ShapeGraphic.of(shape).withFill(color));
  }

  /** What it shows. */
  public final Graphics graphics() {
    Drawable drawable = Drawable.of(this);
    return drawable != null ? drawable.component : part(Graphics.class, Graphics::new);
  }

  /** How it moves and collides. At first the body is passive and has no collider. */
  public final Body body() {
    return part(Body.class, () -> new Body(BodyType.PASSIVE));
  }

  /** Its queue of actions. */
  public final Actions actions() {
    return part(Actions.class, Actions::new);
  }

  /** The position's x. */
  public final double x() {
    return transform().x();
  }

  /** The position's y. */
  public final double y() {
    return transform().y();
  }

  /** Its position, relative to its parent if it has one. */
  public final Vec position() {
    return transform().position();
  }

  /** Moves it. For a jump that should not be drawn as motion, see {@link #teleport}. */
  public final void setPosition(Vec position) {
    transform().setPosition(position);
  }

  /** Moves it, without garbage. */
  public final void setPosition(double x, double y) {
    transform().setPosition(x, y);
  }

  /** Puts it somewhere at once: no frame shows it on the way there. */
  public final void teleport(Vec position) {
    transform().teleport(position);
  }

  /** Its clockwise angle in radians. */
  public final double rotation() {
    return transform().rotation();
  }

  /** Turns it to this angle. */
  public final void setRotation(double radians) {
    transform().setRotation(radians);
  }

  /** Its scale. */
  public final Vec scale() {
    return transform().scale();
  }

  /** Stretches its picture, its collider and its children. */
  public final void setScale(Vec scale) {
    transform().setScale(scale);
  }

  /** Its depth. */
  public final double z() {
    return transform().z();
  }

  /** Sets its depth. Higher is drawn later, and so in front. */
  public final void setZ(double z) {
    transform().setZ(z);
  }

  /** Its velocity, in pixels a second. */
  public final Vec velocity() {
    return body().velocity();
  }

  /** Sets its velocity, in pixels a second. */
  public final void setVelocity(Vec velocity) {
    body().setVelocity(velocity);
  }

  /** Sets its velocity, without garbage. */
  public final void setVelocity(double x, double y) {
    body().setVelocity(x, y);
  }

  /** Starts a timer that fires once. It waits while the actor is paused, and ends as it leaves. */
  public final Timer after(Duration delay, Runnable callback) {
    return timers().after(delay, callback);
  }

  /** Starts a timer that repeats. It waits while the actor is paused, and ends as it leaves. */
  public final Timer every(Duration interval, Runnable callback) {
    return timers().every(interval, callback);
  }

  /**
   * The scene that it is in.
   *
   * @throws IllegalStateException if it is in none, as in its constructor
   */
  public final Scene scene() {
    World world = world().orElse(null);
    if (world == null) {
      throw new IllegalStateException(
          this + " is in no scene. Use its scene from onInitialize on, not in its constructor.");
    }
    return world.service(Scene.class);
  }

  /** Its scene's input. A handler that is subscribed through this ends as the actor leaves. */
  public final Input input() {
    Input current = scene().input();
    if (input == null || input.scene() != current) {
      input = new EntityInput(this, current);
    }
    return input;
  }

  /** Short for {@code scene().audio()}. */
  public final Audio audio() {
    return scene().audio();
  }

  /** Short for {@code scene().random()}. */
  public final SeededRandom random() {
    return scene().random();
  }

  /** Draws beneath its graphic, in its own coordinates. It runs off screen too, unless hidden. */
  protected void onPreDraw(Draw draw) {}

  /** As {@link #onPreDraw}, above its graphic. */
  protected void onPostDraw(Draw draw) {}

  private Timers timers() {
    world().ifPresent(world -> WorldControl.of(world).requireGameThread());
    return part(
            ActorTimers.class,
            () -> new ActorTimers(new Timers(() -> random().nextDouble(), this::isAlive)))
        .timers();
  }

  private <C extends Component> C part(Class<C> type, Supplier<C> make) {
    if (!hasComponent(type)) {
      addComponent(make.get());
    }
    return component(type);
  }
}
