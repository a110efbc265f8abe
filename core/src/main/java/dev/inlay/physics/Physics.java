package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Outlines;
import dev.inlay.physics.internal.Strides;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The physics of one scene: its gravity, its solver, and queries in world coordinates.
 *
 * <p>A query sees bodies and tiles as they are at the call. It leaves out bodies of type {@link
 * BodyType#PREVENT}, killed entities and those in screen space. Given groups, it finds only their
 * members; given none, it finds all.
 */
public final class Physics {
  private final Roster roster;
  private final Simulation simulation;

  private Physics(World world) {
    roster = new Roster(world);
    simulation = new Simulation(roster);
  }

  /**
   * The world's physics, which is added to it as a system and a service if it has none. A scene
   * does this for its own world.
   */
  public static Physics install(World world) {
    Optional<Physics> installed = world.findService(Physics.class);
    if (installed.isPresent()) {
      return installed.get();
    }
    Physics physics = new Physics(world);
    physics.roster.watchWorld();
    world.provide(Physics.class, physics);
    world.provide(Outlines.class, new OutlineTracer(physics.roster));
    world.provide(Strides.class, physics.roster::addStride);
    world.addSystem(physics.simulation);
    return physics;
  }

  /** The acceleration of active bodies, in pixels a second squared. At first there is none. */
  public Vec gravity() {
    return simulation.gravity;
  }

  /** Sets the gravity. A change wakes every body that has been through a step. */
  public void setGravity(Vec gravity) {
    Arguments.finite("gravity", "a scene", gravity);
    if (!gravity.equals(simulation.gravity)) {
      roster.wakeAll();
    }
    simulation.gravity = gravity;
  }

  /** The solver, at first {@link Solver#ARCADE}. */
  public Solver solver() {
    return simulation.solver;
  }

  /** Changes the solver, from the next step. */
  public void setSolver(Solver solver) {
    simulation.solver = Objects.requireNonNull(solver, "solver");
  }

  /** Whether bodies may sleep, as by default. */
  public boolean isSleepingAllowed() {
    return simulation.sleepingAllowed;
  }

  /** False keeps every body awake under the realistic solver. */
  public void setSleepingAllowed(boolean allowed) {
    simulation.sleepingAllowed = allowed;
  }

  /**
   * The first thing on the way from one point to another. A ray passes through sensors, through a
   * body that it starts in, and through a one-way platform unless it comes from above. One that
   * starts in a solid tile hits it at once.
   */
  public Optional<RayHit> raycast(Vec from, Vec to, CollisionGroup... groups) {
    return raycast(from, to, among(groups));
  }

  /** The first thing on the way whose body the filter accepts. */
  public Optional<RayHit> raycast(Vec from, Vec to, Predicate<? super Body> filter) {
    return new Raycast(roster, from, to, filter).run(true).stream().findFirst();
  }

  /** Where the ray first enters each entity on its way, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, CollisionGroup... groups) {
    return raycastAll(from, to, among(groups));
  }

  /** Where the ray first enters each entity whose body the filter accepts, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, Predicate<? super Body> filter) {
    return new Raycast(roster, from, to, filter).run(false);
  }

  /** The entities whose colliders or tiles hold the point, oldest first. */
  public List<Entity> at(Vec point, CollisionGroup... groups) {
    return at(point, among(groups));
  }

  /** The entities at the point whose bodies the filter accepts, oldest first. */
  public List<Entity> at(Vec point, Predicate<? super Body> filter) {
    return new Queries(roster).at(Arguments.finite("point", "a query", point), filter);
  }

  /** The entities that overlap the area, oldest first. Touching its edge does not count. */
  public List<Entity> overlapping(Shape area, CollisionGroup... groups) {
    return overlapping(area, among(groups));
  }

  /** The entities that overlap the area and whose bodies the filter accepts, oldest first. */
  public List<Entity> overlapping(Shape area, Predicate<? super Body> filter) {
    return new Queries(roster).overlapping(Collider.of(area), filter);
  }

  private static Predicate<Body> among(CollisionGroup... groups) {
    List<String> names = Arrays.stream(groups).map(CollisionGroup::name).toList();
    return body -> names.isEmpty() || names.contains(body.group.name());
  }
}
