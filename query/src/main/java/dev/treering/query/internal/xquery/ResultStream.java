package dev.treering.query.internal.xquery;

import dev.treering.query.QueryException;
import dev.treering.query.internal.worker.Message;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * Sends result bytes to the warehouse in pieces, up to a limit. A piece ends only where a write
 * did, so it holds whole characters.
 */
final class ResultStream extends OutputStream {
  private static final int PIECE_BYTES = 1 << 16;

  private final Channel channel;
  private final long limit;
  private final ByteArrayOutputStream piece = new ByteArrayOutputStream();
  private long total;

  ResultStream(Channel channel, long limit) {
    this.channel = channel;
    this.limit = limit;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    total += length;
    if (total > limit) {
      throw new QueryException(
          QueryException.Problem.LIMIT,
          "the query was stopped at its limit of " + limit + " bytes of output");
    }
    piece.write(bytes, offset, length);
    if (piece.size() >= PIECE_BYTES) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (piece.size() > 0) {
      channel.send(Message.of(Message.Kind.OUTPUT, piece.toByteArray()));
      piece.reset();
    }
  }
}
