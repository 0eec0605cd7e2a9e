package dev.treering.query.internal.xquery;

import dev.treering.query.internal.saxon.TrFunction;
import dev.treering.query.internal.worker.Message;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import net.sf.saxon.trans.XPathException;

/** The worker's end of the conversation with the warehouse. */
final class Channel {
  private final DataOutputStream out;
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

  Channel(DataOutputStream out) {
    this.out = out;
  }

  void arrived(Message message) {
    inbox.add(message);
  }

  synchronized void send(Message message) {
    try {
      message.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Message receive() {
    try {
      return inbox.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The answer to a request. What is not stored raises {@code tr:missing}, which can be caught. */
  Message ask(Message.Kind kind, Object... parts) throws XPathException {
    send(Message.of(kind, parts));
    Message answer = receive();
    if (answer.kind() == Message.Kind.MISSING) {
      throw new XPathException(answer.text(0)).withErrorCode(TrFunction.name("missing"));
    }
    return answer;
  }

  /** The answer to a request, if it names something stored. */
  Optional<Message> find(Message.Kind kind, Object... parts) {
    send(Message.of(kind, parts));
    return Optional.of(receive()).filter(answer -> answer.kind() != Message.Kind.MISSING);
  }
}
