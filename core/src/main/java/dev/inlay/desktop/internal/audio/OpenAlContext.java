package dev.inlay.desktop.internal.audio;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.ALCapabilities;
import org.lwjgl.openal.EXTDisconnect;
import org.lwjgl.openal.EXTThreadLocalContext;
import org.lwjgl.openal.SOFTHRTF;
import org.lwjgl.openal.SOFTLoopback;
import org.lwjgl.openal.SOFTReopenDevice;
import org.lwjgl.system.MemoryStack;

/**
 * An OpenAL device with its context. The context is current for one thread at a time and only
 * briefly, never for the process, so that engines do not play into each other.
 */
final class OpenAlContext {
  final long device;
  private final long context;
  private final ALCCapabilities deviceCapabilities;
  private final NativeInt answer = new NativeInt();
  private final ALCapabilities capabilities;

  private OpenAlContext(long device, int[] attributes) {
    this.device = device;
    deviceCapabilities = ALC.createCapabilities(device);
    context = ALC10.alcCreateContext(device, attributes);
    if (context == 0 || !EXTThreadLocalContext.alcSetThreadContext(context)) {
      ALC10.alcCloseDevice(device);
      throw new IllegalStateException("OpenAL gave no context for the device");
    }
    capabilities = AL.createCapabilities(deviceCapabilities);
    leave();
  }

  /** The default sound card, if there is one. */
  static @Nullable OpenAlContext speakers() {
    long device = AlsaMessages.muted(() -> ALC10.alcOpenDevice((ByteBuffer) null));
    // On headphones OpenAL would otherwise filter everything to sound as if from a room.
    return device == 0
        ? null
        : new OpenAlContext(device, new int[] {SOFTHRTF.ALC_HRTF_SOFT, ALC10.ALC_FALSE, 0});
  }

  /** A device that mixes stereo floats on demand. */
  static OpenAlContext loopback(int sampleRate) {
    long device = SOFTLoopback.alcLoopbackOpenDeviceSOFT((ByteBuffer) null);
    if (device == 0) {
      throw new IllegalStateException("OpenAL gave no loopback device");
    }
    return new OpenAlContext(
        device,
        new int[] {
          SOFTLoopback.ALC_FORMAT_CHANNELS_SOFT,
          SOFTLoopback.ALC_STEREO_SOFT,
          SOFTLoopback.ALC_FORMAT_TYPE_SOFT,
          SOFTLoopback.ALC_FLOAT_SOFT,
          ALC10.ALC_FREQUENCY,
          sampleRate,
          0
        });
  }

  void enter() {
    EXTThreadLocalContext.alcSetThreadContext(context);
    AL.setCurrentThread(capabilities);
  }

  void leave() {
    EXTThreadLocalContext.alcSetThreadContext(0);
  }

  /** Whether the sound card is still there: headphones get unplugged. */
  boolean isConnected() {
    if (!deviceCapabilities.ALC_EXT_disconnect) {
      return true;
    }
    ALC10.nalcGetIntegerv(device, EXTDisconnect.ALC_CONNECTED, 1, answer.address);
    return answer.get() == ALC10.ALC_TRUE;
  }

  /** Moves to whatever the default sound card now is, if there is one. */
  void reconnect() {
    if (deviceCapabilities.ALC_SOFT_reopen_device) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        IntBuffer attributes = stack.ints(SOFTHRTF.ALC_HRTF_SOFT, ALC10.ALC_FALSE, 0);
        AlsaMessages.muted(
            () -> SOFTReopenDevice.alcReopenDeviceSOFT(device, (ByteBuffer) null, attributes));
      }
    }
  }

  void destroy() {
    ALC10.alcDestroyContext(context);
    ALC10.alcCloseDevice(device);
  }
}
