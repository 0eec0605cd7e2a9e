package dev.treering.app.internal.http;

import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.cli.Sizes;
import java.io.IOException;
import java.io.InputStream;

/** A request's body, refused once it passes its route's limit. */
final class CappedStream extends InputStream {
  private final InputStream in;
  private final long limit;
  private long count;

  /** The declared length is negative if the caller gave none. */
  CappedStream(InputStream in, long declaredLength, long limit) {
    this.in = in;
    this.limit = limit;
    check(declaredLength);
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      int read = in.read(buffer, offset, length);
      count += Math.max(read, 0);
      check(count);
      return read;
    } catch (IOException e) {
      throw Problem.badRequest("the request's body stopped before its end");
    }
  }

  private void check(long size) {
    if (size > limit) {
      throw new Problem(413, "the body is larger than the limit of " + Sizes.format(limit));
    }
  }
}
