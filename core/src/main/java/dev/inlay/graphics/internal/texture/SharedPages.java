package dev.inlay.graphics.internal.texture;

import dev.inlay.geom.internal.RectanglePacker;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.image.Image;
import java.util.ArrayList;
import java.util.List;

/**
 * Textures that small images share, so that sprites from many files go into one draw call. Images
 * need no border there, because the shader keeps each quad's sampling within its own texels.
 */
final class SharedPages {
  /** The longest side of an image that shares a page. */
  private static final int LARGEST_IMAGE = 512;

  /** The first page is small, since most games need no second one. */
  private static final int FIRST_SIDE = 1024;

  private static final int LATER_SIDE = 2048;

  record Page(Texture texture, RectanglePacker packer) {}

  /** One image's room on a page. */
  record Slot(Page page, RectanglePacker.Area area) {}

  private final GpuResources gpu;
  private final List<Page> pages = new ArrayList<>();

  /** The batch's generation when a slot was last freed. Quads of that one may still show it. */
  private long releasedIn = -1;

  SharedPages(GpuResources gpu) {
    this.gpu = gpu;
  }

  /** Whether an image is small enough to share a page. */
  boolean accepts(Image image) {
    return Math.max(image.width(), image.height())
        <= Math.min(LARGEST_IMAGE, gpu.device.maxTextureSize() / 2);
  }

  Slot allocate(int width, int height) {
    if (releasedIn == gpu.batch.generation()) {
      gpu.batch.flush();
    }
    for (int i = 0; ; i++) {
      if (i == pages.size()) {
        int side = Math.min(i == 0 ? FIRST_SIDE : LATER_SIDE, gpu.device.maxTextureSize());
        pages.add(new Page(gpu.newTexture(side, side), new RectanglePacker(side, side)));
      }
      RectanglePacker.Area area = pages.get(i).packer.allocate(width, height);
      if (area != null) {
        return new Slot(pages.get(i), area);
      }
    }
  }

  /** Frees a slot, and its page with the last one. */
  void release(Slot slot) {
    releasedIn = gpu.batch.generation();
    slot.page.packer.release(slot.area);
    if (slot.page.packer.isEmpty()) {
      pages.remove(slot.page);
      slot.page.texture.close();
    }
  }
}
