package dev.inlay;

import dev.inlay.graphics.internal.Renderer;

/** The counts of one frame. They do not depend on the machine's speed, so a test can hold them. */
public final class FrameStats {
  private final long frames;
  private final Renderer.Stats drawn;

  FrameStats(long frames, Renderer.Stats drawn) {
    this.frames = frames;
    this.drawn = drawn;
  }

  /** How many frames the engine has shown. */
  public long frames() {
    return frames;
  }

  /** The draw calls that the frame made. */
  public int drawCalls() {
    return drawn.drawCalls();
  }

  /** The entities that were on screen. */
  public int entitiesDrawn() {
    return drawn.entitiesDrawn();
  }

  /** The textures on the GPU. */
  public int textures() {
    return drawn.textures();
  }

  /** The meshes on the GPU, such as the one of each tile layer. */
  public int meshes() {
    return drawn.meshes();
  }

  @Override
  public String toString() {
    return "Frame %s: %s draw calls, %s entities drawn, %s textures, %s meshes"
        .formatted(frames, drawCalls(), entitiesDrawn(), textures(), meshes());
  }
}
