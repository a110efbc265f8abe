package dev.inlay.graphics.internal.texture;

import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.image.Image;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The textures of images and surfaces: made on first use, and freed when the picture is released or
 * collected, or the stage that drew it last is gone. Pictures are told apart by identity, since
 * comparing images reads every pixel.
 */
public final class TextureCache {
  private static final class Entry extends WeakReference<Object> {
    final int identity;
    @Nullable Entry next;
    @Nullable TextureGrid pages;
    @Nullable Object lastUser;

    /** After a live reload: the image whose pixels this one now shows. */
    @Nullable Image successor;

    Entry(Object picture, ReferenceQueue<Object> queue) {
      super(picture, queue);
      identity = System.identityHashCode(picture);
    }
  }

  /** A key that can be pointed at another number, so that a look-up makes no garbage. */
  private static final class Identity {
    int value;

    Identity(int value) {
      this.value = value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && identity.value == value;
    }

    @Override
    public int hashCode() {
      return value;
    }
  }

  private final GpuResources gpu;
  private final Map<Identity, Entry> chains = new HashMap<>();
  private final Identity probe = new Identity(0);
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final List<Object> gone = new ArrayList<>();
  private @Nullable Object user;
  private @Nullable Object lastPicture;
  private @Nullable TextureGrid lastPages;

  public TextureCache(GpuResources gpu) {
    this.gpu = gpu;
  }

  public TextureGrid of(Image image) {
    TextureGrid pages = lastPages;
    if (image != lastPicture || pages == null) {
      Entry entry = entry(image);
      entry.lastUser = user;
      pages = entry.successor == null ? entry.pages : of(entry.successor);
      if (pages == null) {
        pages = TextureGrid.of(gpu, image);
        entry.pages = pages;
      }
      lastPicture = image;
      lastPages = pages;
    }
    return pages;
  }

  public TextureGrid of(OffscreenImage surface) {
    Entry entry = entry(surface);
    entry.lastUser = user;
    if (entry.pages == null) {
      entry.pages = new TextureGrid(gpu, surface.width(), surface.height());
    }
    return entry.pages;
  }

  /** Frees a picture's textures. If it is drawn again, they are made again. */
  public void release(Object picture) {
    Entry entry = find(picture);
    if (entry != null) {
      free(entry);
    }
  }

  /** Makes all that shows one image show another of the same size. */
  public void replace(Image before, Image after) {
    // Older versions skip ahead, so that a sprite kept from the first holds no chain of them all.
    for (Entry chain : chains.values()) {
      for (Entry entry = chain; entry != null; entry = entry.next) {
        if (isSame(entry.successor, before)) {
          entry.successor = after;
        }
      }
    }
    release(before);
    entry(before).successor = after;
    entry(after).successor = null;
  }

  /** Says whose pictures are asked for from now on. */
  public void setUser(@Nullable Object stage) {
    user = stage;
    forgetLast();
  }

  /** Has the next {@link #freeLeftBehind} free what this stage was the last to draw. */
  public void leaveBehind(Object stage) {
    gone.add(stage);
  }

  public void freeLeftBehind() {
    if (gone.isEmpty()) {
      return;
    }
    for (Entry chain : chains.values()) {
      for (Entry entry = chain; entry != null; entry = entry.next) {
        if (gone.contains(entry.lastUser)) {
          entry.lastUser = null;
          free(entry);
        }
      }
    }
    gone.clear();
  }

  public void freeCollected() {
    forgetLast();
    while (collected.poll() instanceof Entry dead) {
      free(dead);
      probe.value = dead.identity;
      Entry kept = null;
      for (Entry entry = chains.remove(probe); entry != null; ) {
        Entry next = entry.next;
        if (entry != dead) {
          entry.next = kept;
          kept = entry;
        }
        entry = next;
      }
      if (kept != null) {
        chains.put(new Identity(dead.identity), kept);
      }
    }
  }

  private static boolean isSame(@Nullable Object one, Object other) {
    return one == other;
  }

  private void free(Entry entry) {
    forgetLast();
    if (entry.pages != null) {
      entry.pages.close();
      entry.pages = null;
    }
  }

  private void forgetLast() {
    lastPicture = null;
    lastPages = null;
  }

  private @Nullable Entry find(Object picture) {
    probe.value = System.identityHashCode(picture);
    Entry entry = chains.get(probe);
    while (entry != null && !entry.refersTo(picture)) {
      entry = entry.next;
    }
    return entry;
  }

  private Entry entry(Object picture) {
    Entry entry = find(picture);
    if (entry == null) {
      entry = new Entry(picture, collected);
      entry.next = chains.put(new Identity(entry.identity), entry);
    }
    return entry;
  }
}
