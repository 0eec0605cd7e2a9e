package dev.treering.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.app.internal.Main;
import dev.treering.app.internal.cli.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;

/** Runs command lines in this process, with the given environment. */
public record Cli(Map<String, String> environment) {
  public static final Cli PLAIN = new Cli(Map.of());

  public static Cli on(Path dataFolder) {
    return new Cli(Map.of("TREERING_DATA", dataFolder.toString()));
  }

  public Outcome run(Object... args) {
    return pipe(new byte[0], args);
  }

  public Outcome pipe(String stdin, Object... args) {
    return pipe(stdin.getBytes(UTF_8), args);
  }

  public Outcome pipe(byte[] stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(stdin),
            out,
            err,
            environment,
            Clock.systemUTC(),
            Console.Terminals.NONE);
    int exit = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Outcome(exit, out.toByteArray(), err.toString(UTF_8));
  }
}
