package dev.treering.query.internal.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** One worker process and the channel to it. */
final class Worker {
  private final Process process;
  private final DataInputStream in;
  private final DataOutputStream out;
  private final int memoryMegabytes;

  Worker(int memoryMegabytes) throws IOException {
    this.memoryMegabytes = memoryMegabytes;
    process = WorkerCommand.of(memoryMegabytes).start();
    in = new DataInputStream(process.getInputStream());
    out = new DataOutputStream(process.getOutputStream());
  }

  int memoryMegabytes() {
    return memoryMegabytes;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void send(Message message) throws IOException {
    message.write(out);
  }

  Message receive() throws IOException {
    return Message.read(in);
  }

  /** Ends the process at once, from any thread. A blocked send or receive then fails. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Ends the process, waits until it has gone, and closes the channel. */
  void discard() {
    kill();
    process.onExit().join().destroy();
  }
}
