package dev.inlay.desktop.internal.audio;

import java.util.function.Supplier;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** On a Linux machine with no sound card, ALSA prints eight lines of errors as OpenAL tries it. */
final class AlsaMessages {
  private AlsaMessages() {}

  /** Makes a call with ALSA's messages switched off, for this thread alone. */
  static <T> T muted(Supplier<T> call) {
    long alsa =
        Platform.get() == Platform.LINUX
            ? DynamicLinkLoader.dlopen("libasound.so.2", DynamicLinkLoader.RTLD_LAZY)
            : 0;
    if (alsa == 0) {
      return call.get();
    }
    long setHandler = DynamicLinkLoader.dlsym(alsa, "snd_lib_error_set_local");
    // As a handler, any C function will do that has no effect and reads no argument.
    long doNothing = DynamicLinkLoader.dlsym(alsa, "snd_asoundlib_version");
    long previous = setHandler == 0 ? 0 : JNI.invokePP(doNothing, setHandler);
    try {
      return call.get();
    } finally {
      if (setHandler != 0) {
        JNI.invokePP(previous, setHandler);
      }
      DynamicLinkLoader.dlclose(alsa);
    }
  }
}
