package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.Mp3Frames;
import dev.inlay.audio.internal.Mp3Sound;
import dev.inlay.audio.internal.OggPages;
import dev.inlay.audio.internal.SoundFiles;
import dev.inlay.audio.internal.WavSound;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Importer;
import java.util.Set;

/**
 * Reads WAV, Ogg Vorbis and MP3. The content decides which, since sound files are often misnamed.
 */
public final class SoundImporter implements Importer<Sound> {
  /** The importer. */
  public SoundImporter() {}

  @Override
  public Class<Sound> type() {
    return Sound.class;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("wav", "ogg", "oga", "mp3");
  }

  @Override
  public Sound read(ImportContext file) {
    byte[] bytes = file.bytes();
    if (WavSound.recognizes(bytes)) {
      return WavSound.read(file);
    }
    if (OggPages.recognizes(bytes)) {
      return SoundFiles.streamOrDecode(file, new VorbisSound(file, OggPages.read(file)));
    }
    Mp3Frames frames =
        Mp3Frames.find(file)
            .orElseThrow(
                () ->
                    file.error(
                        "the file is not a WAV, Ogg Vorbis or MP3 sound, or its start is damaged."));
    try {
      return Mp3Sound.read(file, frames);
    } catch (NoClassDefFoundError leftOut) {
      throw file.error("MP3 needs javazoom:jlayer on the class path. Add it, or use Ogg Vorbis.");
    }
  }
}
