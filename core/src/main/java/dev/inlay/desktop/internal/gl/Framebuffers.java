package dev.inlay.desktop.internal.gl;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.internal.device.RenderTarget;
import java.util.function.IntSupplier;
import org.lwjgl.opengl.GL33C;

/**
 * Binds targets. A texture's first row is its top, as an image's is, so it is drawn into upside
 * down as OpenGL sees it. The window's first row is its bottom.
 */
final class Framebuffers {
  private final IntSupplier window;

  /** One to draw into and one to copy into, with the texture that each holds. */
  private final int[] names = {GL33C.glGenFramebuffers(), GL33C.glGenFramebuffers()};

  private final int[] attached = new int[2];

  Framebuffers(IntSupplier window) {
    this.window = window;
  }

  /** OpenGL's y for the rectangle between these two of ours. */
  static int lowestRow(RenderTarget target, int top, int bottom) {
    return target.isWindow() ? target.height() - bottom : top;
  }

  /** Binds a target for drawing and reading, and confines drawing to a rectangle. */
  void drawInto(RenderTarget target, int left, int top, int right, int bottom) {
    if (target.isWindow()) {
      GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, window.getAsInt());
    } else {
      attach(GL33C.GL_FRAMEBUFFER, 0, target.texture());
    }
    GL33C.glViewport(0, 0, target.width(), target.height());
    if (left <= 0 && top <= 0 && right >= target.width() && bottom >= target.height()) {
      GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
    } else {
      GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
      GL33C.glScissor(
          left,
          lowestRow(target, top, bottom),
          Math.max(0, right - left),
          Math.max(0, bottom - top));
    }
  }

  void copy(RenderTarget from, int x, int y, int width, int height, int toTexture) {
    drawInto(from, 0, 0, from.width(), from.height());
    attach(GL33C.GL_DRAW_FRAMEBUFFER, 1, toTexture);
    int top = from.isWindow() ? from.height() - y : y;
    int bottom = from.isWindow() ? top - height : top + height;
    GL33C.glBlitFramebuffer(
        x,
        top,
        x + width,
        bottom,
        0,
        0,
        width,
        height,
        GL33C.GL_COLOR_BUFFER_BIT,
        GL33C.GL_NEAREST);
  }

  /** Lets go of a texture that is about to be deleted, which would otherwise keep its memory. */
  void forget(int texture) {
    for (int i = 0; i < names.length; i++) {
      if (attached[i] == texture) {
        attach(GL33C.GL_FRAMEBUFFER, i, 0);
      }
    }
  }

  void close() {
    GL33C.glDeleteFramebuffers(names);
  }

  private void attach(int binding, int which, int texture) {
    GL33C.glBindFramebuffer(binding, names[which]);
    if (attached[which] != texture) {
      attached[which] = texture;
      GL33C.glFramebufferTexture2D(
          binding, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_TEXTURE_2D, texture, 0);
      if (texture != 0
          && GL33C.glCheckFramebufferStatus(binding) != GL33C.GL_FRAMEBUFFER_COMPLETE) {
        throw new DisplayException(
            "The OpenGL driver cannot draw into a texture. It may be out of video memory.", null);
      }
    }
  }
}
