package dev.treering.query.internal.xquery;

import dev.treering.query.QueryException;
import dev.treering.query.QueryException.Problem;
import dev.treering.query.internal.worker.Message;
import dev.treering.query.internal.worker.Message.Kind;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** A worker process. It runs one job after another, until its standard input ends. */
public final class WorkerMain {
  private static final long STACK_BYTES = 64L << 20;

  /** A worker that has grown past this is replaced, so that an idle one holds little memory. */
  private static final long MOST_KEPT_BYTES = 512L << 20;

  private WorkerMain() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    FileOutputStream stdout = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    Channel channel = new Channel(new DataOutputStream(new BufferedOutputStream(stdout)));
    Thread jobs = new Thread(null, () -> work(channel), "jobs", STACK_BYTES);
    jobs.setUncaughtExceptionHandler((thread, error) -> Runtime.getRuntime().halt(1));
    jobs.start();
    // This thread keeps reading, so that even a runaway query ends with the process that asked.
    DataInputStream in = new DataInputStream(System.in);
    try {
      while (true) {
        channel.arrived(Message.read(in));
      }
    } catch (OutOfMemoryError e) {
      channel.send(outOfMemory());
    } catch (IOException e) {
      // The end of the input is the signal to stop.
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static void work(Channel channel) {
    channel.send(Message.of(Kind.READY));
    while (true) {
      channel.send(outcome(channel, channel.receive()));
    }
  }

  private static Message outcome(Channel channel, Message job) {
    try {
      new Evaluation(channel, job).run();
      return Message.of(Kind.DONE, isFit());
    } catch (QueryException e) {
      return Message.of(Kind.FAILED, isFit(), e.problem(), String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      return Message.of(
          Kind.FAILED, false, Problem.LIMIT, "the query nests or recurses too deeply");
    } catch (OutOfMemoryError e) {
      return outOfMemory();
    } catch (RuntimeException e) {
      return Message.of(Kind.FAILED, false, Problem.INVALID, "the query failed: " + e);
    }
  }

  private static Message outOfMemory() {
    return Message.of(
        Kind.FAILED, false, Problem.LIMIT, "the query was stopped at its memory limit");
  }

  private static boolean isFit() {
    return Runtime.getRuntime().totalMemory() < MOST_KEPT_BYTES;
  }
}
