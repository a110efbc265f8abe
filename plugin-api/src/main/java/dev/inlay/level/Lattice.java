package dev.inlay.level;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;

/** The arithmetic of one family of grids. {@link Grid} documents each method. */
sealed interface Lattice permits SkewedLattice, DiamondLattice, StaggeredLattice {
  double tileLeft(int x, int y);

  double tileBottom(int x, int y);

  List<Vec> corners(int x, int y);

  Cell cellAt(double x, double y);

  Rect boundsOf(CellArea area);

  /** Cells of one screen row lie side by side; rows further down have greater numbers. */
  int screenRow(int x, int y);
}
