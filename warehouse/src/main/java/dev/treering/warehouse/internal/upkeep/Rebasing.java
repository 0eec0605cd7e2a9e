package dev.treering.warehouse.internal.upkeep;

import dev.treering.query.internal.past.History;
import dev.treering.store.internal.documents.DocumentRewriter;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.store.internal.documents.Whole;
import dev.treering.warehouse.internal.write.ProvenDelta;
import java.util.Set;
import java.util.function.Supplier;

/** Gives each version that outlives its base a delta from a version that is kept. */
final class Rebasing {
  private final History history;
  private final DocumentRewriter rewriter;

  Rebasing(History history, DocumentRewriter rewriter) {
    this.history = history;
    this.rewriter = rewriter;
  }

  void keep(Set<Integer> numbers) {
    for (VersionRecord version : history.log()) {
      if (numbers.contains(version.number())) {
        keep(version);
      }
    }
  }

  private void keep(VersionRecord version) {
    if (version.gone()) {
      rewriter.keepGone(version);
      return;
    }
    Supplier<Whole> whole = () -> whole(version);
    int base = rewriter.baseFor(version);
    if (base == 0) {
      rewriter.keepFirst(version, whole);
    } else if (base == version.base()) {
      rewriter.keep(version, history.stored().delta(version), version.counts(), whole);
    } else {
      ProvenDelta delta = ProvenDelta.of(history.changes(history.version(base), version));
      rewriter.keep(version, delta.binary(), delta.counts(), whole);
    }
  }

  private Whole whole(VersionRecord version) {
    byte[] xids = history.xids(version).toBinary();
    return new Whole(history.bytes(version), xids);
  }
}
