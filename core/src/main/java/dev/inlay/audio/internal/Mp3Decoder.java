package dev.inlay.audio.internal;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Field;
import java.util.Arrays;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.FrameDecoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** Decodes a run of MP3 frames with JLayer. No other class needs that library. */
final class Mp3Decoder {
  private final Bitstream stream;
  private final Decoder decoder = new MendedDecoder();

  Mp3Decoder(byte[] frames, int from) {
    stream = new Bitstream(new ByteArrayInputStream(frames, from, frames.length - from));
  }

  /** Fills the array with the next frame's samples, or returns false if that frame is damaged. */
  boolean decodeNext(short[] samples) {
    try {
      Header header = stream.readFrame();
      if (header == null) {
        return false;
      }
      SampleBuffer output = (SampleBuffer) decoder.decodeFrame(header, stream);
      stream.closeFrame();
      // A frame whose reservoir lies before the run's start yields nothing.
      int count = Math.min(samples.length, output.getBufferLength());
      System.arraycopy(output.getBuffer(), 0, samples, 0, count);
      Arrays.fill(samples, count, samples.length, (short) 0);
      return true;
    } catch (JavaLayerException | IndexOutOfBoundsException | ArithmeticException damaged) {
      // JLayer checks little, and finds most damage by tripping over it.
      return false;
    }
  }

  private static final class MendedDecoder extends Decoder {
    private static final int BANDS_24_KHZ = 1;

    private boolean started;

    @Override
    protected FrameDecoder retrieveDecoder(Header header, Bitstream stream, int layer)
        throws DecoderException {
      // JLayer fills its shared tables on first use, with no lock, and sounds load in parallel.
      synchronized (MendedDecoder.class) {
        FrameDecoder layer3 = super.retrieveDecoder(header, stream, layer);
        if (!started && layer == 3) {
          started = true;
          // JLayer ends this band at 330, and encoders at 332, which garbles 24 kHz files.
          Object bands = ((Object[]) field(layer3, "sfBandIndex"))[BANDS_24_KHZ];
          ((int[]) field(bands, "l"))[18] = 332;
        }
        return layer3;
      }
    }

    private static Object field(Object owner, String name) {
      try {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("MP3 needs version 1.0.1 of javazoom:jlayer.", e);
      }
    }
  }
}
