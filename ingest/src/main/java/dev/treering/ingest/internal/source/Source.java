package dev.treering.ingest.internal.source;

import dev.treering.ingest.internal.capture.Capture;
import java.io.IOException;

/** Captures on disk, each document's in the order in which they are to be numbered. */
public interface Source {
  /** How much there is to read, in its units. */
  long size();

  /** What the size counts. */
  default String units() {
    return "versions";
  }

  /** Gives every capture to the sink. */
  void read(Sink sink) throws IOException;

  /** Where a source's captures go. */
  @FunctionalInterface
  interface Sink {
    /** Takes the next capture, and may block to slow the source down. */
    void accept(Capture capture);

    /** Hears how much of the source's size has been read. */
    default void reached(long position) {}
  }
}
