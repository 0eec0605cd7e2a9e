package dev.treering.alerter.internal;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.tree.Tree;
import java.time.Instant;
import java.util.function.Supplier;

/** A version that becomes its document's current one. A late version is no event. */
public sealed interface VersionEvent {
  /** Returns the document's URL. */
  String url();

  /** Returns the version's number. */
  int version();

  /** Returns the version's crawl time. */
  Instant time();

  /** A document's first version. */
  record First(String url, int version, Instant time, Tree tree) implements VersionEvent {}

  /** A version diffed against the last content; a page that returns is one too. */
  record Changed(String url, int version, Instant time, Diff diff) implements VersionEvent {}

  /** The page is gone. Its last content is read only if a subscription watches for that. */
  record Gone(String url, int version, Instant time, Supplier<Tree> lastContent)
      implements VersionEvent {}
}
