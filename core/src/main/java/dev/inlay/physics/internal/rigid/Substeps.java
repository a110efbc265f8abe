package dev.inlay.physics.internal.rigid;

/**
 * Chooses how finely an island's step is cut, and how soft its contacts are.
 *
 * <p>A heap of like bodies needs 240 substeps a second. A tall stack buckles unless its contacts
 * are much stiffer than that allows, and a chain stretches. A heavy body on light ones is worse: an
 * impulse moves it by only 1 / ratio of what is needed, so the light bodies act as a trampoline.
 * Such islands get a multiple of the substeps, the refinement, as far as a budget allows. The
 * choice depends on counts and masses alone, never on the clock.
 */
final class Substeps {
  private static final double BASE_RATE = 240;
  private static final int MAX_BASE_COUNT = 16;

  // The most refinement for each reason, and the most that refinement times constraints may be.
  private static final int MAX_FOR_HEIGHT = 4;
  private static final int HEIGHT_BUDGET = 1200;
  private static final int MAX_FOR_MASS_RATIO = 32;
  private static final int MASS_RATIO_BUDGET = 6000;

  /** Joints get this much whatever it costs, since a stretched joint is plain to see. */
  private static final int MIN_WITH_JOINTS = 4;

  /** The greatest ω h: a quarter of the substeps' frequency, as in Box2D v3. */
  private static final double STIFFEST = Math.PI / 2;

  private static final double CONTACT_DAMPING_RATIO = 10;
  private static final double JOINT_DAMPING_RATIO = 2;

  final Softness contactSoftness = new Softness();
  final Softness jointSoftness = new Softness();
  int count;

  /** The length of a substep, in seconds. */
  double h;

  /**
   * Makes the choice for an island.
   *
   * @param massRatio the mass of the heaviest body over that of the lightest
   */
  void choose(double dt, int bodies, int contacts, int joints, double massRatio) {
    int constraints = contacts + joints;
    int forHeight = Math.min(Math.min(1 + bodies / 3, MAX_FOR_HEIGHT), HEIGHT_BUDGET / constraints);
    // The period of the heavy body's bouncing grows with the square root of the ratio.
    int wantedForMass = (int) Math.min(Math.sqrt(massRatio), MAX_FOR_MASS_RATIO);
    int forMass = Math.min(wantedForMass, MASS_RATIO_BUDGET / constraints);
    int refinement = Math.max(Math.max(forHeight, forMass), joints > 0 ? MIN_WITH_JOINTS : 1);
    count =
        refinement * (int) Math.max(1, Math.min(MAX_BASE_COUNT, Math.ceil(dt * BASE_RATE - 0.01)));
    h = dt / count;

    // A warm-started contact is itself an undamped spring with ω h near √2, in series with the soft
    // constraint. Only a constraint that is softer than that can damp a bounce. So a part of the
    // refinement goes into damping: half of what the masses need, and a little of the rest.
    int forDamping = Math.max(Math.min(refinement, 2), Math.min(wantedForMass, MAX_FOR_HEIGHT));
    double softening = Math.sqrt(Math.max(forMass, forDamping));
    contactSoftness.set(STIFFEST / softening / h, CONTACT_DAMPING_RATIO * Math.sqrt(softening), h);
    jointSoftness.set(STIFFEST / h, JOINT_DAMPING_RATIO, h);
  }
}
