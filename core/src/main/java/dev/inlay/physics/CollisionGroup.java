package dev.inlay.physics;

import dev.inlay.check.Arguments;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name for a kind of body, with a rule for which kinds it meets. Two bodies collide only if each
 * one's rule admits the other. Rules and queries know a group by its name alone.
 */
public final class CollisionGroup {
  /** The group of every new body and tile map. It admits all groups, itself included. */
  public static final CollisionGroup DEFAULT = new CollisionGroup("default", false, List.of());

  private final String name;
  private final boolean admitsListed;
  private final List<String> listed;
  private final boolean admitsItself;

  private CollisionGroup(String name, boolean admitsListed, List<String> listed) {
    this.name = name;
    this.admitsListed = admitsListed;
    this.listed = listed;
    admitsItself = admits(this);
  }

  /** A group that admits every group but itself. */
  public static CollisionGroup named(String name) {
    if (name.isBlank()) {
      throw Arguments.refused("The name of a collision group must not be blank.");
    }
    return new CollisionGroup(name, false, List.of(name));
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** This group, admitting these groups and no others. */
  public CollisionGroup collidingWith(CollisionGroup... groups) {
    return new CollisionGroup(name, true, List.of()).admitting(true, groups);
  }

  /** This group, also admitting its own members. */
  public CollisionGroup collidingWithItself() {
    return admitting(true, this);
  }

  /** This group, no longer admitting these groups. */
  public CollisionGroup ignoring(CollisionGroup... groups) {
    return admitting(false, groups);
  }

  /** Whether members of the two groups collide: each must admit the other. */
  @SuppressWarnings("ReferenceEquality") // A shortcut for the commonest pair: one group twice.
  public boolean canCollideWith(CollisionGroup other) {
    return this == other ? admitsItself : admits(other) && other.admits(this);
  }

  private boolean admits(CollisionGroup other) {
    return listed.contains(other.name) == admitsListed;
  }

  private CollisionGroup admitting(boolean admit, CollisionGroup... groups) {
    List<String> names = Arrays.stream(groups).map(CollisionGroup::name).toList();
    Stream<String> changed =
        admit == admitsListed
            ? Stream.concat(listed.stream(), names.stream())
            : listed.stream().filter(each -> !names.contains(each));
    return new CollisionGroup(name, admitsListed, changed.distinct().sorted().toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CollisionGroup group
        && name.equals(group.name)
        && admitsListed == group.admitsListed
        && listed.equals(group.listed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, admitsListed, listed);
  }

  @Override
  public String toString() {
    return name;
  }
}
