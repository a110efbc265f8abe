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
 * collected, or the world that drew it last is gone. Pictures are told apart by identity, since
 * comparing images reads every pixel.
 */
public final class TextureCache {
  private static final class Entry extends WeakReference<Object> {
    final int identity;
    @Nullable Entry next;
    @Nullable TextureGrid own;
    @Nullable TextureGrid shared;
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
  private final SharedPages sharedPages;
  private long version;
  private @Nullable Object user;
  private @Nullable Object lastPicture;
  private @Nullable TextureGrid lastGrid;

  public TextureCache(GpuResources gpu) {
    this.gpu = gpu;
    sharedPages = new SharedPages(gpu);
  }

  /** Where an image is on the GPU. A small one shares its texture with others. */
  public TextureGrid of(Image image) {
    TextureGrid grid = lastGrid;
    if (image != lastPicture || grid == null) {
      grid = sharedPages.accepts(image) ? shared(image) : unshared(image);
      lastPicture = image;
      lastGrid = grid;
    }
    return grid;
  }

  /** The textures of a surface. */
  public TextureGrid of(OffscreenImage surface) {
    Entry entry = entry(surface);
    entry.lastUser = user;
    if (entry.own == null) {
      entry.own = new TextureGrid(gpu, surface.width(), surface.height());
    }
    return entry.own;
  }

  /** An image in textures of its own, for a shader that samples a whole texture. */
  public TextureGrid unshared(Image image) {
    Entry entry = entry(image);
    entry.lastUser = user;
    if (entry.successor != null) {
      return unshared(entry.successor);
    }
    if (entry.own == null) {
      entry.own = TextureGrid.of(gpu, image);
    }
    return entry.own;
  }

  private TextureGrid shared(Image image) {
    Entry entry = entry(image);
    entry.lastUser = user;
    if (entry.successor != null) {
      return shared(entry.successor);
    }
    if (entry.shared == null) {
      entry.shared = TextureGrid.of(sharedPages, image);
    }
    return entry.shared;
  }

  /** A number that changes whenever results of {@link #of} must be asked for again. */
  public long version() {
    return version;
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
  public void setUser(@Nullable Object world) {
    user = world;
    forgetLast();
  }

  /** Has the next {@link #freeLeftBehind} free what this world was the last to draw. */
  public void leaveBehind(Object world) {
    gone.add(world);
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
    if (entry.own != null) {
      entry.own.close();
      entry.own = null;
    }
    if (entry.shared != null) {
      entry.shared.close();
      entry.shared = null;
    }
  }

  private void forgetLast() {
    version++;
    lastPicture = null;
    lastGrid = null;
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
