package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.AudioDevice;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/**
 * Plays on a sound card. A thread of its own keeps the voices supplied, so that music goes on
 * through a long frame, or while Windows holds the game thread to drag the window.
 */
public final class OpenAlDevice implements AudioDevice {
  private static final long FEED_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long RECONNECT_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final OpenAlContext context;
  private final List<OpenAlStream> streams = new CopyOnWriteArrayList<>();
  private final Thread feeder = new Thread(this::feedUntilClosed, "inlay-audio");
  private volatile boolean closed;

  private OpenAlDevice(OpenAlContext context) {
    this.context = context;
  }

  /** The default sound card or, after one line in the log, a silent device. */
  public static AudioDevice openOrSilent() {
    String reason = "no sound card was found";
    try {
      OpenAlContext context = OpenAlContext.speakers();
      if (context != null) {
        OpenAlDevice device = new OpenAlDevice(context);
        device.feeder.setDaemon(true);
        device.feeder.start();
        return device;
      }
    } catch (IllegalStateException | LinkageError e) {
      reason = "OpenAL did not start (" + e.getMessage() + ")";
    }
    LoggerFactory.getLogger(OpenAlDevice.class).warn("The game runs silent: {}.", reason);
    return AudioDevice.silent();
  }

  private void feedUntilClosed() {
    while (!closed) {
      if (!context.isConnected()) {
        context.reconnect();
      }
      streams.forEach(OpenAlStream::feed);
      // A device that is gone swallows buffers at once, and would keep this thread decoding.
      LockSupport.parkNanos(context.isConnected() ? FEED_EVERY_NANOS : RECONNECT_EVERY_NANOS);
    }
  }

  @Override
  public Playback open(Sound sound) {
    return new OpenAlStream(context, sound, streams);
  }

  @Override
  public void advance(double seconds) {}

  @Override
  public boolean isSilent() {
    return false;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    LockSupport.unpark(feeder);
    streams.forEach(OpenAlStream::close);
    // The device must outlive the thread, so an interrupt is only passed on.
    boolean interrupted = false;
    while (feeder.isAlive()) {
      try {
        feeder.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    context.destroy();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
