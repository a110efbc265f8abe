package dev.inlay.samples.platformer;

/** How the player has fared so far. Scene switches carry it along. */
record Journey(int lives, int coins) {
  static final Journey START = new Journey(3, 0);

  Journey withCoin() {
    return new Journey(lives, coins + 1);
  }

  Journey withLifeLost() {
    return new Journey(lives - 1, coins);
  }
}
