package dev.inlay.graphics.internal.paint;

import dev.inlay.graphics.Material;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import dev.inlay.image.BlendMode;
import java.util.ArrayList;
import java.util.List;

/** Passes a frame through materials, back and forth between two textures and then to the window. */
public final class PostChain {
  private final GpuResources gpu;
  private final Painter painter;
  private final List<Texture> buffers = new ArrayList<>();
  private final List<RenderTarget> targets = new ArrayList<>();

  public PostChain(GpuResources gpu, Painter painter) {
    this.gpu = gpu;
    this.painter = painter;
  }

  /** Where a frame that will go through these materials is to be drawn. */
  public RenderTarget begin(RenderTarget window, List<Material> materials) {
    int needed = Math.min(2, materials.size());
    boolean fits =
        buffers.size() == needed
            && (needed == 0
                || (buffers.get(0).width() == window.width()
                    && buffers.get(0).height() == window.height()));
    if (!fits) {
      buffers.forEach(Texture::close);
      buffers.clear();
      targets.clear();
      for (int i = 0; i < needed; i++) {
        buffers.add(gpu.newTexture(window.width(), window.height()));
        targets.add(buffers.get(i).asTarget(true));
      }
    }
    return needed == 0 ? window : targets.get(0);
  }

  /**
   * Processes the part of the present target that the painter is clipped to, by way of a copy of
   * that size. It needs no preparation before the part is drawn.
   */
  public static void runInPlace(Painter painter, OffscreenImage copy, List<Material> materials) {
    DrawState state = painter.state;
    state.place(1, 0, 0, 1, state.clipLeft, state.clipTop);
    for (int i = 0; i < materials.size(); i++) {
      painter.copyClipInto(copy);
      painter.clearClip();
      state.setStyle(BlendMode.NORMAL, List.of(), (ShaderMaterial) materials.get(i));
      painter.surface(copy, lost -> {}, 0, 0, copy.width(), copy.height(), Sampling.SMOOTH);
    }
    painter.batch.flush();
  }

  /** Processes the part of the frame that the painter is clipped to. */
  public void run(RenderTarget window, List<Material> materials) {
    DrawState state = painter.state;
    int x = state.clipLeft;
    int y = state.clipTop;
    int width = state.clipRight - x;
    int height = state.clipBottom - y;
    state.place(1, 0, 0, 1, 0, 0);
    for (int i = 0; i < materials.size(); i++) {
      RenderTarget target = i == materials.size() - 1 ? window : targets.get((i + 1) % 2);
      gpu.batch.useTarget(target);
      gpu.device.clear(target, x, y, width, height, 0xff000000);
      state.setStyle(BlendMode.NORMAL, List.of(), (ShaderMaterial) materials.get(i));
      painter.quad(
          buffers.get(i % 2),
          x,
          y,
          width,
          height,
          x,
          y,
          width,
          height,
          Argb.WHITE,
          Sampling.SMOOTH);
    }
    gpu.batch.flush();
    state.setStyle(BlendMode.NORMAL, List.of(), null);
  }
}
