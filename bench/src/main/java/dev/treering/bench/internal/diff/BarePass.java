package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.History.Pair;
import javax.xml.stream.XMLStreamException;

/** No diff at all: a bare Woodstox pass over both versions, which times are divided by. */
final class BarePass implements Tool {
  @Override
  public String name() {
    return "bare parse";
  }

  @Override
  public Result compare(Pair pair, Deadline deadline) throws XMLStreamException {
    return new Result(BareParse.pass(pair.old()) + (long) BareParse.pass(pair.next()), 0);
  }
}
