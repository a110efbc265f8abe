package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers read from one side's state, which the other side must come close to. */
public final class Observation {
  private final String name;
  private final double tolerance;
  private final double[] values;

  /** The tolerance is the most by which the sides may differ, as a share of the peer's values. */
  public Observation(String name, double tolerance, double... values) {
    this.name = name;
    this.tolerance = tolerance;
    this.values = values;
  }

  /** A picture, as the red, green and blue summed over each square block of this many pixels. */
  public static Observation of(Image picture, int block, double tolerance) {
    int columns = (picture.width() + block - 1) / block;
    int rows = (picture.height() + block - 1) / block;
    double[] sums = new double[3 * columns * rows];
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        for (int channel = 0; channel < 3; channel++) {
          sums[3 * (y / block * columns + x / block) + channel] +=
              (picture.argb(x, y) >> (8 * channel)) & 255;
        }
      }
    }
    return new Observation("picture", tolerance, sums);
  }

  /** Reads what {@link #writeAll} wrote. */
  public static List<Observation> readAll(DataInput in) throws IOException {
    List<Observation> all = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      double tolerance = in.readDouble();
      double[] values = new double[in.readInt()];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.readDouble();
      }
      all.add(new Observation(name, tolerance, values));
    }
    return all;
  }

  /** Sends observations to another process. */
  public static void writeAll(List<Observation> all, DataOutputStream out) {
    try {
      out.writeInt(all.size());
      for (Observation observation : all) {
        out.writeUTF(observation.name);
        out.writeDouble(observation.tolerance);
        out.writeInt(observation.values.length);
        for (double value : observation.values) {
          out.writeDouble(value);
        }
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The summed differences as a share of the peer's values. Infinite if those are all zero. */
  public double differenceFrom(Observation peer) {
    if (!name.equals(peer.name) || values.length != peer.values.length) {
      return Double.POSITIVE_INFINITY;
    }
    double apart = 0;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      apart += Math.abs(values[i] - peer.values[i]);
      size += Math.abs(peer.values[i]);
    }
    return size == 0 ? Double.POSITIVE_INFINITY : apart / size;
  }

  /** Whether the difference from the peer is within the tolerance. */
  public boolean agreesWith(Observation peer) {
    return differenceFrom(peer) <= tolerance;
  }

  /** The name, the difference and the tolerance, for a report. */
  public String describeBeside(Observation peer) {
    return String.format(
        Locale.ROOT,
        "%s %.2f %% (at most %.2f)",
        name,
        100 * differenceFrom(peer),
        100 * tolerance);
  }
}
