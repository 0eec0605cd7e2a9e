package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.Bodies;
import dev.treering.ingest.internal.capture.Capture;
import dev.treering.ingest.internal.capture.TooLargeException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A version that lies in a file of its own; with no file, a document that is gone. */
record DocumentFile(
    String url, Instant time, @Nullable Path file, long size, @Nullable String contentType) {
  private static final String RAISE = "; import's --max-size raises it";

  Capture read(int maxBytes) {
    if (file == null) {
      return new Capture.Gone(url, time);
    }
    if (size > maxBytes) {
      return tooLarge(url, time, maxBytes);
    }
    try {
      return page(url, time, Files.readAllBytes(file), contentType, maxBytes);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The capture that a file with these bytes stands for; a gzipped one is unzipped. */
  static Capture page(
      String url, Instant time, byte[] bytes, @Nullable String contentType, int maxBytes) {
    try {
      return new Capture.Page(url, time, Bodies.unzipped(bytes, maxBytes), contentType);
    } catch (TreeringException e) {
      return refused(url, time, bytes, e);
    }
  }

  /** A body that was left unread for its size. */
  static Capture tooLarge(String url, Instant time, int maxBytes) {
    return new Capture.Unusable(url, time, new byte[0], Bodies.tooLarge(maxBytes) + RAISE);
  }

  static Capture refused(String url, Instant time, byte[] bytes, TreeringException why) {
    String hint = why instanceof TooLargeException ? RAISE : "";
    return new Capture.Unusable(url, time, bytes, why.getMessage() + hint);
  }

  static TreeringException unreadable(Path path, IOException failure) {
    String cause = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new TreeringException("cannot read " + path + ": " + cause, failure);
  }
}
