package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;
import java.util.stream.Stream;

/**
 * Graphics that are drawn as one, the first at the back. It is immutable. Animations in it follow
 * the time of the entity's {@link Playhead}, and emit no events.
 */
public final class GraphicGroup implements Graphic {
  private record Member(Graphic graphic, double x, double y) {}

  private final List<Member> members;

  /**
   * Each member's bounds when {@link #bounds} was worked out; text, for one, can change its own.
   */
  private final Rect[] measured;

  private Rect bounds = new Rect(0, 0, 0, 0);

  private GraphicGroup(List<Member> members) {
    this.members = members;
    measured = new Rect[members.size()];
  }

  /** A group of graphics that share its origin. With none, it is empty. */
  public static GraphicGroup of(Graphic... graphics) {
    return new GraphicGroup(List.of(graphics).stream().map(g -> new Member(g, 0, 0)).toList());
  }

  /** This group with another graphic in front, whose own origin lies at this point. */
  public GraphicGroup with(Graphic graphic, double x, double y) {
    Member member = new Member(graphic, Arguments.finite("x", x), Arguments.finite("y", y));
    return new GraphicGroup(Stream.concat(members.stream(), Stream.of(member)).toList());
  }

  /** The smallest rectangle that holds every member. */
  @Override
  public Rect bounds() {
    boolean changed = false;
    for (int i = 0; i < measured.length; i++) {
      Rect now = members.get(i).graphic.bounds();
      changed |= !now.equals(measured[i]);
      measured[i] = now;
    }
    if (changed) {
      Rect all =
          members.stream()
              .map(member -> member.graphic.bounds().translated(new Vec(member.x, member.y)))
              .reduce(Rect::union)
              .orElseThrow();
      bounds = List.of(measured).contains(UNBOUNDED) ? UNBOUNDED : all;
    }
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      draw.graphic(member.graphic, member.x, member.y);
    }
  }

  @Override
  public GraphicGroup reloaded(Object before, Object after) {
    List<Member> fresh =
        members.stream().map(m -> new Member(m.graphic.reloaded(before, after), m.x, m.y)).toList();
    return fresh.equals(members) ? this : new GraphicGroup(fresh);
  }
}
