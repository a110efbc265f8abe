package dev.inlay.noise;

/** Another noise, seen from a different origin. */
record ShiftedNoise(Noise source, double originX, double originY) implements Noise {
  @Override
  public double at(double x, double y, double z) {
    return source.at(originX + x, originY + y, z);
  }

  @Override
  public double at(double x, double y) {
    return source.at(originX + x, originY + y);
  }

  @Override
  public double at(double x) {
    return source.at(originX + x);
  }
}
