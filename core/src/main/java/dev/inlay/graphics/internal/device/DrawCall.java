package dev.inlay.graphics.internal.device;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a device needs to know for one draw. One object is reused for every draw. */
public final class DrawCall {
  /** How many textures one draw may use. OpenGL 3.3 promises 16 units. */
  public static final int MAX_TEXTURES = 8;

  /** How many slanted edges may clip at once. */
  public static final int MAX_CLIP_EDGES = 32;

  /** The feature of a draw in which some quad blends between texels. */
  public static final int FILTERED = 1;

  /** The feature of a draw that holds triangles. */
  public static final int TRIANGLES = 2;

  /** The feature of a draw whose records are {@linkplain ParticleRecord particles}. */
  public static final int PARTICLES = 4;

  /** The feature of a draw of triangles that take their texel from {@link #radial}. */
  public static final int RADIAL = 8;

  /** What all the particles of a draw share, as {@link ParticleRecord} lays it out. */
  public final float[] particles = new float[ParticleRecord.UNIFORMS];

  /** Like {@link #matrix}: from device pixels to where a radial gradient is the unit circle. */
  public final float[] radial = new float[6];

  public RenderTarget target = new RenderTarget(RenderTarget.WINDOW, 1, 1, true);
  public int features;
  public BlendMode blend = BlendMode.NORMAL;

  /** Whether additive blending applies the opacity to the clamped sum, and not to what is added. */
  public boolean fadesSum;

  public List<Effect> effects = List.of();
  public final EffectRegistry registry;
  public @Nullable ShaderMaterial material;

  /** Seconds, for materials. */
  public float time;

  public final int[] textures = new int[MAX_TEXTURES];

  /** Each texture's width and height. */
  public final float[] textureSizes = new float[2 * MAX_TEXTURES];

  public int textureCount;

  /** Left, top, right and bottom in device pixels, outside which nothing changes. */
  public final int[] scissor = new int[4];

  /** Like {@link #scissor}: all that the draw may touch, where {@link #readsBackdrop}. */
  public final int[] extent = new int[4];

  /** Triples (a, b, c): a pixel is drawn only where each a·x + b·y + c is positive. */
  public final float[] clipEdges = new float[3 * MAX_CLIP_EDGES];

  public int clipEdgeCount;

  /** For materials: left, top, right and bottom of the part that holds pixels, from 0 to 1. */
  public final float[] trim = {0, 0, 1, 1};

  /**
   * An affine transform as a, b, c, d, tx, ty. For a mesh or particles it leads to device pixels;
   * for triangles under a material it leads from there to the material's coordinates.
   */
  public final float[] matrix = new float[6];

  /** For a mesh: what is added to its corners before {@link #matrix}. */
  public final float[] meshOffset = new float[2];

  /** For a mesh: the tint, with straight alpha. */
  public int meshColor;

  /** For a mesh: device pixels for each texel where edges are to be kept sharp, else 1. */
  public float meshSharpness;

  /** Whether every texel and tint of the draw is opaque, so that blending may be left out. */
  public boolean opaque;

  public DrawCall(EffectRegistry registry) {
    this.registry = registry;
  }

  /** Whether the blend mode is beyond the GPU's own blending, and needs a copy of the target. */
  public boolean readsBackdrop() {
    return blend != BlendMode.NORMAL
        && (blend != BlendMode.ADD || fadesSum)
        && blend != BlendMode.SCREEN
        && !(blend == BlendMode.MULTIPLY && target.opaque());
  }
}
