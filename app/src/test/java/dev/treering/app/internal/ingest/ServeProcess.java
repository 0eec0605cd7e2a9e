package dev.treering.app.internal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.treering.app.internal.Main;
import dev.treering.app.internal.client.DataFolder;
import dev.treering.app.internal.client.RunningServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** {@code treering serve} as a process of its own, with its embedded broker, on free ports. */
final class ServeProcess implements AutoCloseable {
  private final Process process;
  private final Path output;
  private RunningServer server;

  ServeProcess(Path data) throws IOException {
    output = Files.createTempFile(data.getParent(), "serve", ".log");
    // A killed server leaves its address behind, and another program may have the port by now.
    RunningServer.withdraw(data);
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--data=" + data,
                "--port=0",
                "--kafka-port=0")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      await().atMost(Wire.PATIENCE).until(() -> isHealthy(data) || !process.isAlive());
      assertThat(process.isAlive()).as(output()).isTrue();
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  String kafka() {
    return server.kafka();
  }

  String output() throws IOException {
    return Files.readString(output);
  }

  /** Sends SIGTERM, and waits for the end. */
  void stop() throws InterruptedException {
    process.destroy();
    assertThat(process.waitFor(Wire.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
  }

  /** Sends SIGKILL, if it is still running. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private boolean isHealthy(Path data) throws IOException {
    server = new DataFolder(data).server();
    if (server == null) {
      return false;
    }
    var health = (HttpURLConnection) URI.create(server.url() + "/healthz").toURL().openConnection();
    try {
      return health.getResponseCode() == 200;
    } finally {
      health.disconnect();
    }
  }
}
