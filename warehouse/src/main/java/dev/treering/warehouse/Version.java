package dev.treering.warehouse;

import dev.treering.store.internal.documents.ChangeCounts;
import dev.treering.store.internal.documents.VersionRecord;
import java.time.Instant;

/** One entry in a document's log. The counts are of the changes from the version before it. */
public final class Version {
  private final VersionRecord entry;

  Version(VersionRecord entry) {
    this.entry = entry;
  }

  /** Returns its place in the order of arrival, from 1. */
  public int number() {
    return entry.number();
  }

  /** Returns when it was first crawled. */
  public Instant time() {
    return entry.time();
  }

  /** Returns the length of its content, or 0 if the page was gone. */
  public int bytes() {
    return entry.bytes();
  }

  /** Returns whether it says that the page was gone. */
  public boolean gone() {
    return entry.gone();
  }

  /** Returns whether a later crawl had already arrived. */
  public boolean late() {
    return entry.late();
  }

  /** Returns whether it was near-XML that a strict reader refuses. */
  public boolean repaired() {
    return entry.repaired();
  }

  /** Returns the number of inserted subtrees and attributes. */
  public int inserts() {
    return counts().inserts();
  }

  /** Returns the number of deleted subtrees and attributes. */
  public int deletes() {
    return counts().deletes();
  }

  /** Returns the number of changed values. */
  public int updates() {
    return counts().updates();
  }

  /** Returns the number of moved subtrees. */
  public int moves() {
    return counts().moves();
  }

  /** Returns the number of renamed elements. */
  public int renames() {
    return counts().renames();
  }

  private ChangeCounts counts() {
    return entry.counts();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Version version && entry.equals(version.entry);
  }

  @Override
  public int hashCode() {
    return entry.hashCode();
  }

  @Override
  public String toString() {
    return "version " + number() + " at " + time() + (gone() ? ", gone" : "");
  }
}
