package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Replaces a document by some of its versions, which keep their numbers. The versions are given in
 * number order, and the current one must be among them unless there are none.
 */
public final class DocumentRewriter {
  private final StoredDocument document;
  private final Batch batch;
  private final ContentWriter contents;
  private final Map<Integer, VersionRecord> kept = new HashMap<>();

  /** Adds the removal of all the document's versions to a batch. */
  public DocumentRewriter(StoredDocument document, Batch batch) {
    this.document = document;
    this.batch = batch;
    this.contents = new ContentWriter(document, batch, Trunk.EMPTY);
    DocumentKeys keys = document.keys();
    for (var prefix : List.of(keys.versions(), keys.checkpoints(), keys.packs())) {
      Blobs.deleteAll(document.view(), batch, Space.DOCUMENTS, prefix);
    }
    for (Part kind : Part.values()) {
      Blobs.deleteAll(document.view(), batch, Space.DOCUMENTS, keys.parts(kind));
    }
  }

  /** Returns the version that a kept one's delta must now start from, or 0 if it needs none. */
  public int baseFor(VersionRecord version) {
    if (version.trunk() || contents.tip() == 0) {
      return contents.tip();
    }
    int ancestor = version.base();
    while (ancestor != 0 && !kept.containsKey(ancestor)) {
      ancestor = document.version(ancestor).base();
    }
    return ancestor == 0 ? contents.tip() : ancestor;
  }

  /** Keeps an entry that says the page was gone. */
  public void keepGone(VersionRecord version) {
    log(version);
  }

  /** Keeps the first version with content. */
  public void keepFirst(VersionRecord version, Supplier<Whole> whole) {
    log(contents.root(counted(version, ChangeCounts.NONE), whole));
  }

  /** Keeps a version as a delta from {@link #baseFor} it. */
  public void keep(
      VersionRecord version, byte[] delta, ChangeCounts counts, Supplier<Whole> whole) {
    VersionRecord entry = counted(version, counts);
    VersionRecord base = Objects.requireNonNull(kept.get(baseFor(version)));
    log(
        version.trunk()
            ? contents.extend(entry, delta, whole)
            : contents.branch(entry, base, delta, whole));
  }

  /** Drops the other versions from the timeline, marks their crawls as forgotten, and ends. */
  public void finish() {
    DocumentState old = document.state();
    document.forEachSighting(this::thin);
    byte[] key = document.keys().all().bytes();
    if (kept.isEmpty()) {
      batch.delete(Space.CATALOG, key);
      Blobs.deleteAll(document.view(), batch, Space.DOCUMENTS, document.keys().absences());
      return;
    }
    DocumentState state =
        new DocumentState(
            old.url(),
            old.lastNumber(),
            kept.size(),
            old.current(),
            old.latestCrawl(),
            old.nextXid(),
            contents.finish(),
            0,
            old.htmlArrivals());
    batch.put(Space.CATALOG, key, state.encode());
  }

  private void thin(Sighting sighting) {
    List<Integer> left = sighting.versions().stream().filter(kept::containsKey).toList();
    if (left.size() < sighting.versions().size()) {
      Forgotten.add(batch, document.state().url(), sighting.time());
      byte[] key = document.keys().crawls().number(sighting.time().toEpochMilli()).bytes();
      if (left.isEmpty()) {
        batch.delete(Space.DOCUMENTS, key);
      } else {
        batch.put(Space.DOCUMENTS, key, new Sighting(sighting.time(), left).encode());
      }
    }
  }

  private void log(VersionRecord version) {
    kept.put(version.number(), version);
    byte[] key = document.keys().versions().number(version.number()).bytes();
    batch.put(Space.DOCUMENTS, key, version.encode());
  }

  private static VersionRecord counted(VersionRecord version, ChangeCounts counts) {
    Content old = version.requireContent();
    Content content = new Content(old.bytes(), old.checksum(), old.reading(), old.rule(), counts);
    return new VersionRecord(
        version.number(), version.time(), version.late(), 0, false, 0, content);
  }
}
