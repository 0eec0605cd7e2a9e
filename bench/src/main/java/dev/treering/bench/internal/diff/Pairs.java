package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.bench.internal.simulator.ChangeSimulator;
import dev.treering.bench.internal.simulator.Rates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Generated pairs, written to files for the tools that are processes. */
final class Pairs {
  private static final Rates ONE_PERCENT = Rates.uniform(0.01);

  private Pairs() {}

  /** Returns a catalogue, and a version with 1% of its nodes changed, or at least one. */
  static Pair simulated(Run run, int bytes) throws IOException {
    byte[] old = Catalogue.ofSize(bytes, 1);
    return written(run, old, changed(old));
  }

  static byte[] changed(byte[] catalogue) {
    ChangeSimulator simulator = new ChangeSimulator(ONE_PERCENT, Catalogue.KEYS);
    byte[] next = catalogue;
    for (int seed = 0; next.length == catalogue.length; seed++) {
      next = simulator.change(catalogue, seed).next();
    }
    return next;
  }

  static Pair written(Run run, byte[] old, byte[] next) throws IOException {
    Path folder = run.scratch();
    Path oldFile = Files.write(folder.resolve("old.xml"), old);
    return new Pair(oldFile, Files.write(folder.resolve("new.xml"), next), old, next);
  }
}
