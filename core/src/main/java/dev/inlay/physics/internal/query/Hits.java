package dev.inlay.physics.internal.query;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a cast has hit, nearest first, with one hit for each body. The list is reused. */
public final class Hits {
  /** Of two hits that are nearer together than this, the one that was found first counts. */
  private static final double TIE = 1e-9;

  /** Where a cast meets a body. */
  public static final class Hit {
    int body;
    public double distance;
    public double x;
    public double y;
    public double nx;
    public double ny;
  }

  private final BodyTable bodies;
  private final List<Hit> hits = new ArrayList<>();
  private final IntList passed = new IntList();
  private int size;

  Hits(BodyTable bodies) {
    this.bodies = bodies;
  }

  public int size() {
    return size;
  }

  public Hit get(int index) {
    return hits.get(index);
  }

  public Entity entity(Hit hit) {
    return bodies.entity(hit.body);
  }

  void clear() {
    size = 0;
    passed.clear();
  }

  /** Whether the nearest hit is no farther than this. */
  boolean hasHitWithin(double distance) {
    return size > 0 && hits.get(0).distance <= distance;
  }

  /** Lets the cast through all of a body, since it starts in a part of that body. */
  void pass(int body) {
    passed.add(body);
    int known = indexOf(body);
    if (known >= 0) {
      hits.add(hits.remove(known));
      size--;
    }
  }

  /** Adds a hit, unless the cast passes through the body or has hit it sooner. */
  void add(int body, double distance, double x, double y, double nx, double ny) {
    int at = indexOf(body);
    if (passed.contains(body) || (at >= 0 && hits.get(at).distance <= distance + TIE)) {
      return;
    }
    if (at < 0) {
      if (size == hits.size()) {
        hits.add(new Hit());
      }
      at = size++;
    }
    Hit hit = hits.get(at);
    hit.body = body;
    hit.distance = distance;
    hit.x = x;
    hit.y = y;
    hit.nx = nx;
    hit.ny = ny;
    for (; at > 0 && hits.get(at - 1).distance > distance; at--) {
      Collections.swap(hits, at - 1, at);
    }
  }

  private int indexOf(int body) {
    int at = size - 1;
    while (at >= 0 && hits.get(at).body != body) {
      at--;
    }
    return at;
  }
}
