package dev.treering.ingest.internal.source;

/** The ways to read a path. */
public enum SourceKind {
  /** A table of URL, time and file. */
  MANIFEST,
  /** Each file is a document, and its path is its URL. */
  FILES,
  /** Each file is a version, dated in its path. */
  SNAPSHOTS,
  /** A WARC or ARC file, or a folder of them. */
  WARC,
  /** The history of each file in a repository. */
  GIT
}
