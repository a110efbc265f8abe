package dev.inlay.graphics.internal;

import dev.inlay.graphics.Material;
import dev.inlay.graphics.Sampling;
import java.util.ArrayList;
import java.util.List;

/** Passes a frame through materials, back and forth between two textures and then to the window. */
final class PostChain {
  private final Gpu gpu;
  private final Painter painter;
  private final List<Texture> buffers = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();

  PostChain(Gpu gpu, Painter painter) {
    this.gpu = gpu;
    this.painter = painter;
  }

  /** Where a frame that will go through these materials is to be drawn. */
  Target begin(Target window, List<Material> materials) {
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

  /** Processes the part of the frame that the painter is clipped to. */
  void run(Target window, List<Material> materials) {
    DrawState state = painter.state;
    int x = state.clipLeft;
    int y = state.clipTop;
    int width = state.clipRight - x;
    int height = state.clipBottom - y;
    state.place(1, 0, 0, 1, 0, 0);
    for (int i = 0; i < materials.size(); i++) {
      Target target = i == materials.size() - 1 ? window : targets.get((i + 1) % 2);
      gpu.batch.useTarget(target);
      gpu.device.clear(target, x, y, width, height, 0xff000000);
      state.material = (Shader) materials.get(i);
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
    state.material = null;
  }
}
