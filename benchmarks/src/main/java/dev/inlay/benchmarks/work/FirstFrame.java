package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.DataOutputStream;
import java.util.List;

/** How a start-up jar reports to the referee. */
public final class FirstFrame {
  /** The byte on standard output by which any side says that it is ready. */
  public static final int READY = 'y';

  private FirstFrame() {}

  /** Says that the first frame has been presented, which stops the referee's clock. */
  public static void reportShown() {
    System.out.write(READY);
    System.out.flush();
  }

  /** Sends the picture to compare. It follows {@link #reportShown}, and so is not timed. */
  public static void reportPicture(Image picture) {
    Observation.writeAll(
        List.of(Observation.of(picture, 16, 0.001)), new DataOutputStream(System.out));
  }
}
