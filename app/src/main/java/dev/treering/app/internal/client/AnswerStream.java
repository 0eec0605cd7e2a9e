package dev.treering.app.internal.client;

import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;

/** A response's body, which fails if it stops short. The JDK's own stream may just end. */
final class AnswerStream extends InputStream {
  private final InputStream in;
  private final String server;
  private long remaining;

  AnswerStream(HttpURLConnection connection, String server) throws IOException {
    this.in = connection.getInputStream();
    this.server = server;
    this.remaining = connection.getContentLengthLong();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      int count = in.read(buffer, offset, length);
      if (count < 0 && remaining > 0) {
        throw new IOException(remaining + " bytes are missing");
      }
      remaining -= Math.max(count, 0);
      return count;
    } catch (IOException e) {
      throw new TreeringException("the server at " + server + " broke off its answer", e);
    }
  }
}
