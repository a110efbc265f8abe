package dev.inlay.physics.internal.storage;

import dev.inlay.physics.internal.Terrain;

/** A body that collides as the tiles of a terrain. */
public final class TerrainBody {
  public final int body;
  public final Terrain terrain;

  /** The terrain's revision when physics last looked. */
  public int revision;

  public TerrainBody(int body, Terrain terrain) {
    this.body = body;
    this.terrain = terrain;
    revision = terrain.revision();
  }
}
