package dev.inlay.perlin;

/** One layer of gradient noise, and its share of the sum. */
record Octave(Permutation table, Axis alongX, Axis alongY, Axis alongZ, double weight) {
  // Perlin's sixteen gradients: the twelve edges of a cube, four of them twice.
  private static final double[] GRADIENT_X = {1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0, 1, 0, -1, 0};
  private static final double[] GRADIENT_Y = {1, 1, -1, -1, 0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1};
  private static final double[] GRADIENT_Z = {0, 0, 0, 0, 1, 1, -1, -1, 1, 1, -1, -1, 0, 1, 0, -1};

  /** A line through the 3D lattice would be flat for long stretches, so 1D has its own slopes. */
  double at(double x) {
    double scaled = alongX.scale(x);
    double cell = Math.floor(scaled);
    double fraction = scaled - cell;
    return lerp(
        fade(fraction),
        slope(alongX.line(cell, 0)) * fraction,
        slope(alongX.line(cell, 1)) * (fraction - 1));
  }

  private double slope(int line) {
    int hash = table.at(line);
    return ((hash & 7) + 1) * ((hash & 8) == 0 ? 0.25 : -0.25);
  }

  /**
   * The plane z = 0, with the terms grouped into what depends on x alone. {@link GridFiller} keeps
   * those for a whole row of cells and must give the same bits.
   */
  double at(double x, double y) {
    double scaledX = alongX.scale(x);
    double scaledY = alongY.scale(y);
    double cellX = Math.floor(scaledX);
    double cellY = Math.floor(scaledY);
    double fx = scaledX - cellX;
    double fy = scaledY - cellY;
    double u = fade(fx);
    int left = table.at(alongX.line(cellX, 0));
    int right = table.at(alongX.line(cellX, 1));
    int top = alongY.line(cellY, 0);
    int bottom = alongY.line(cellY, 1);
    int topLeft = planeGradient(left, top);
    int topRight = planeGradient(right, top);
    int bottomLeft = planeGradient(left, bottom);
    int bottomRight = planeGradient(right, bottom);
    return lerp(
        fade(fy),
        height(topLeft, topRight, fx, u) + tilt(topLeft, topRight, u) * fy,
        height(bottomLeft, bottomRight, fx, u) + tilt(bottomLeft, bottomRight, u) * (fy - 1));
  }

  /** The gradient's number at a point of the plane, given the table's entry for its x. */
  int planeGradient(int hashOfX, int lineY) {
    return table.at(table.at(hashOfX + lineY)) & 15;
  }

  /** The value on a horizontal lattice line, between two gradients. */
  static double height(int left, int right, double fx, double u) {
    return lerp(u, GRADIENT_X[left] * fx, GRADIENT_X[right] * (fx - 1));
  }

  /** How fast that value changes with y. */
  static double tilt(int left, int right, double u) {
    return lerp(u, GRADIENT_Y[left], GRADIENT_Y[right]);
  }

  double at(double x, double y, double z) {
    double scaledX = alongX.scale(x);
    double scaledY = alongY.scale(y);
    double scaledZ = alongZ.scale(z);
    double cellX = Math.floor(scaledX);
    double cellY = Math.floor(scaledY);
    double cellZ = Math.floor(scaledZ);
    double fx = scaledX - cellX;
    double fy = scaledY - cellY;
    double fz = scaledZ - cellZ;
    int left = table.at(alongX.line(cellX, 0));
    int right = table.at(alongX.line(cellX, 1));
    int top = alongY.line(cellY, 0);
    int bottom = alongY.line(cellY, 1);
    return lerp(
        fade(fz),
        face(left, right, top, bottom, alongZ.line(cellZ, 0), fx, fy, fz),
        face(left, right, top, bottom, alongZ.line(cellZ, 1), fx, fy, fz - 1));
  }

  private double face(
      int left, int right, int top, int bottom, int depth, double x, double y, double z) {
    double u = fade(x);
    return lerp(
        fade(y),
        lerp(u, corner(left + top, depth, x, y, z), corner(right + top, depth, x - 1, y, z)),
        lerp(
            u,
            corner(left + bottom, depth, x, y - 1, z),
            corner(right + bottom, depth, x - 1, y - 1, z)));
  }

  private double corner(int column, int depth, double x, double y, double z) {
    int gradient = table.at(table.at(column) + depth) & 15;
    return GRADIENT_X[gradient] * x + GRADIENT_Y[gradient] * y + GRADIENT_Z[gradient] * z;
  }

  static double fade(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }

  static double lerp(double t, double from, double to) {
    return from + t * (to - from);
  }

  /** Folds a value about zero and stretches it back over -1 to 1. */
  static double ridge(double value) {
    return 1 - 2 * Math.abs(value);
  }
}
