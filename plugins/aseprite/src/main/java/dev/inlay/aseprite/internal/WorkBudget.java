package dev.inlay.aseprite.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;

/**
 * Caps the pixels of a whole sprite, as a few bytes can ask for one huge picture thousands of
 * times.
 */
final class WorkBudget {
  private static final int IMAGES = 16;

  private final ImportContext context;
  private long spent;

  WorkBudget(ImportContext context) {
    this.context = context;
  }

  void spend(long pixels) {
    long most = IMAGES * context.limits().get(Limit.IMAGE_PIXELS);
    spent += pixels;
    if (spent > most) {
      throw context.error(
          ("its frames add up to more than %s pixels, which is %s times the limit for one image."
                  + " If the file is sound, raise the limit %s.")
              .formatted(most, IMAGES, Limit.IMAGE_PIXELS));
    }
  }
}
