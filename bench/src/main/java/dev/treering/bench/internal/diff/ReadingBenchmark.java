package dev.treering.bench.internal.diff;

import com.ctc.wstx.sr.BasicStreamReader;
import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.read.TreeReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** What the tree costs, beside the least that building it on Woodstox's events would. */
public final class ReadingBenchmark implements Benchmark {
  private static final Duration WARM_UP = Duration.ofSeconds(3);
  private static final Duration REPEAT = Duration.ofMillis(30);
  private static final Duration LIMIT = Duration.ofSeconds(2);

  /** Reads both files of a pair, and returns a number so that the work is not optimised away. */
  private interface Reader {
    int read(Pair pair) throws XMLStreamException;
  }

  private record Reading(String name, Reader reader) implements Tool {
    @Override
    public Result compare(Pair pair, Deadline deadline) throws XMLStreamException {
      return new Result(reader.read(pair), 0);
    }
  }

  @Override
  public String name() {
    return "reading";
  }

  @Override
  public String description() {
    return "building the trees of two versions, warm, in bare parses of both";
  }

  @Override
  public void measure(Run run) throws Exception {
    ReadOptions options = ReadOptions.DEFAULT;
    List<Tool> tools =
        List.of(
            new Reading("Woodstox, values and offsets", p -> pull(p.old()) + pull(p.next())),
            new Reading(
                "trees, full parse",
                p ->
                    TreeReader.read(p.old(), options).size()
                        + TreeReader.read(p.next(), options).size()),
            new Reading(
                "trees, fast path",
                p -> TreeReader.read(p.next(), options, TreeReader.read(p.old(), options)).size()));
    Tool bare = new BarePass();
    List<Pair> all = new ArrayList<>();
    for (History history : History.xml()) {
      all.addAll(history.pairs(1));
    }
    Duration warmUp = run.isSmoke() ? Duration.ZERO : WARM_UP;
    SpeedBenchmark.warmUp(bare, all, warmUp);
    for (Tool tool : tools) {
      SpeedBenchmark.warmUp(tool, all, warmUp);
    }
    Medians medians = new Medians(tools.stream().map(Tool::name).toList());
    for (History history : History.xml()) {
      for (Pair pair : history.pairs(run.isSmoke() ? 1 : 3)) {
        double parse = bare.time(pair, REPEAT, LIMIT);
        double[] ratios = new double[tools.size()];
        for (int i = 0; i < ratios.length; i++) {
          ratios[i] = tools.get(i).time(pair, REPEAT, LIMIT) / parse;
        }
        medians.add(history.name(), ratios);
      }
    }
    run.say(medians.table());
  }

  /** Asks for all that a tree needs, and neither hashes nor keeps any of it. */
  private static int pull(byte[] document) throws XMLStreamException {
    BasicStreamReader in = (BasicStreamReader) BareParse.open(document);
    long sum = 0;
    while (in.hasNext()) {
      in.next();
      sum += in.getStartingCharOffset() + in.getEndingCharOffset();
      if (in.isStartElement()) {
        sum += in.getLocalName().length();
        for (int i = 0; i < in.getAttributeCount(); i++) {
          sum += in.getAttributeValue(i).length();
        }
      } else if (in.isCharacters()) {
        sum += in.getTextCharacters().length + in.getTextLength();
      }
    }
    in.close();
    return Long.hashCode(sum);
  }
}
