package dev.inlay.physics;

/** How a scene keeps its bodies apart. */
public enum Solver {
  /** For platformers and top-down games: bodies slide, and never bounce or tumble. */
  ARCADE,
  /** For stacks, ramps and billiards: mass, friction, bounce and spin all count. */
  REALISTIC
}
