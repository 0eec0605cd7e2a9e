package dev.treering.bench.internal.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.treering.bench.internal.History.Pair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that compares lines, run as a process on the pair's files. Its operations are hunks.
 */
record LineDiff(String name, List<String> command, String hunkStarts) implements Tool {
  static final LineDiff GNU = new LineDiff("GNU diff", List.of("diff", "-a"), "0123456789");
  static final LineDiff GIT =
      new LineDiff("git diff", List.of("git", "diff", "--no-index", "--no-ext-diff", "-aU0"), "@");

  @Override
  public Result compare(Pair pair, Deadline deadline) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of(pair.oldFile().toString(), pair.newFile().toString()));
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    if (process.waitFor() > 1) {
      throw new IOException(name + " failed: " + output);
    }
    long hunks =
        output.lines().filter(l -> !l.isEmpty() && hunkStarts.indexOf(l.charAt(0)) >= 0).count();
    return new Result(hunks, output.length());
  }
}
