package dev.treering.bench.internal.simulator;

import java.util.SplittableRandom;

/** Made-up words, a few common and most rare, so that texts repeat and compress as prose does. */
final class Vocabulary {
  private static final String CONSONANTS = "bcdfghklmnprstvw";
  private static final String VOWELS = "aeiou";
  private static final int WORDS = 20_000;

  private Vocabulary() {}

  static String words(SplittableRandom random, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : " ");
      for (int rank = (int) Math.pow(WORDS, random.nextDouble()); rank > 0; rank /= 40) {
        text.append(CONSONANTS.charAt(rank % 40 * 7 % 16)).append(VOWELS.charAt(rank % 5));
      }
    }
    return text.toString();
  }
}
