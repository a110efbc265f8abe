package dev.inlay.graphics.internal.batch;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.material.EffectRegistry;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the books of all that lives on a device, so that nobody else has to free anything. */
public final class GpuResources {
  /** One texture or mesh, tied to the object that stands for it. */
  static final class Lease extends PhantomReference<Object> {
    private final boolean isTexture;
    private int handle;

    private Lease(Object holder, ReferenceQueue<Object> queue, int handle, boolean isTexture) {
      super(holder, queue);
      this.handle = handle;
      this.isTexture = isTexture;
    }

    boolean isEnded() {
      return handle == 0;
    }

    int handle() {
      if (isEnded()) {
        throw new IllegalStateException(
            "This " + (isTexture ? "texture" : "mesh") + " has been freed.");
      }
      return handle;
    }
  }

  private record Ended(int handle, boolean isTexture) {}

  public final Device device;
  public final Batch batch;
  private final Set<Lease> leases = new HashSet<>();
  private final ReferenceQueue<Object> abandoned = new ReferenceQueue<>();

  /**
   * Between frames another engine's context may be current, where the handles mean other things.
   */
  private final List<Ended> waiting = new ArrayList<>();

  private boolean drawing;
  private int textures;

  public GpuResources(Device device, EffectRegistry registry) {
    this.device = device;
    this.batch = new Batch(device, registry);
  }

  public Texture newTexture(int width, int height) {
    int most = device.maxTextureSize();
    if (width < 1 || height < 1 || width > most || height > most) {
      throw Arguments.invalid(
          "texture's size",
          "from 1x1 to " + most + "x" + most + " on this GPU",
          width + "x" + height);
    }
    return new Texture(this, width, height);
  }

  public int textures() {
    return textures;
  }

  public int meshes() {
    return leases.size() - textures;
  }

  Lease lease(Object holder, int handle, boolean isTexture) {
    Lease lease = new Lease(holder, abandoned, handle, isTexture);
    leases.add(lease);
    textures += isTexture ? 1 : 0;
    return lease;
  }

  void end(Lease lease) {
    if (leases.remove(lease)) {
      Ended ended = new Ended(lease.handle, lease.isTexture);
      textures -= lease.isTexture ? 1 : 0;
      if (drawing) {
        delete(ended);
      } else {
        waiting.add(ended);
      }
      lease.handle = 0;
    }
  }

  /** The context is current from here on, so what has ended or been collected can be freed. */
  public void beginDrawing() {
    drawing = true;
    for (int i = 0; i < waiting.size(); i++) {
      delete(waiting.get(i));
    }
    waiting.clear();
    while (abandoned.poll() instanceof Lease lease) {
      end(lease);
    }
  }

  public void endDrawing() {
    drawing = false;
  }

  private void delete(Ended ended) {
    if (ended.isTexture) {
      batch.flushIfUsing(ended.handle);
      device.deleteTexture(ended.handle);
    } else {
      device.deleteMesh(ended.handle);
    }
  }

  public void close() {
    batch.discard();
    beginDrawing();
    List.copyOf(leases).forEach(this::end);
    device.close();
  }
}
