package dev.treering.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.CommandSpecs;
import dev.treering.app.internal.demo.News;
import dev.treering.app.internal.demo.Shop;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command's arguments, and what it prints with {@code --json}. */
record CommandSurface(Surface surface, Cli cli) {
  /** It needs a broker, so the tests that have one check its JSON. */
  private static final String FEED = "treering feed";

  void describe(Path scratch) throws IOException {
    files(scratch);
    reading();
    alerting();
    upkeep(scratch);
    CommandSpecs.all().forEach(this::arguments);
  }

  private void arguments(CommandSpec command) {
    String name = command.qualifiedName();
    surface.add(name, "");
    command
        .positionalParameters()
        .forEach(argument -> surface.add(name, "takes argument " + argument.index()));
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        surface.add(name, spelling + (option.arity().min() > 0 ? " VALUE" : ""));
      }
    }
    if (command.findOption("--json") != null && !name.equals(FEED)) {
      surface.requireExampleOf(name + " --json");
    }
    command.subcommands().values().forEach(inner -> arguments(inner.getCommandSpec()));
  }

  private void files(Path scratch) throws IOException {
    Path old = Files.writeString(scratch.resolve("old.xml"), Shop.crawls().get(0).xml());
    Path next = Files.writeString(scratch.resolve("new.xml"), Shop.crawls().get(11).xml());
    Path near = Files.writeString(scratch.resolve("near.xml"), "<a>R & D</a>");
    Files.writeString(scratch.resolve("cut.xml"), "<a>");
    example("diff", old, old);
    example("diff", old, next);
    example("put", "put", old);
    example("put", "put", old);
    example("put", "put", near, "--at", "2025-01-01");
    example("put", "put", "--gone");
    String manifest = "imported\t2025-01-01\told.xml\nimported\t2025-01-02\tcut.xml\n";
    example("import", Files.writeString(scratch.resolve("manifest.tsv"), manifest));
    example("export", scratch.resolve("export"), "--url", Shop.URL);
  }

  private void reading() {
    List.of("ls", "rejected", "rule").forEach(this::example);
    example("log", Shop.URL);
    example("log", News.URL);
    example("changes", Shop.URL, "--from", 1);
    example("changes", "https://*", "--from", "2025-03-04", "--to", "2025-03-09");
    example("query", "map { 'products': count(//product) }", "--url", Shop.URL);
    example("history", Shop.URL, "product[@sku='C-07']/price");
    example("blame", Shop.URL);
    example("search", "footbridge");
    example("rule", "https://news.example/*", "--remove");
    example("stats");
  }

  private void alerting() {
    example("subscribe", "hook", "--webhook", "https://hooks.example/a", "--digest", "daily");
    example("subscribe", "trial", "--url", Shop.URL, "--dry-run");
    List.of("subscriptions", "alerts", "continuous list").forEach(this::example);
    example("resend", "moved");
    example("resend", "moved", "--all");
    example("unsubscribe", "hook");
    example("continuous add", "daily", "1", "--every", "1d");
    example("continuous remove", "daily");
  }

  private void upkeep(Path scratch) {
    List.of("verify", "compact").forEach(this::example);
    example("backup", scratch.resolve("backup"));
    example("restore", scratch.resolve("backup"), "--replace");
    example("forget", "put");
    example("token create", "reader");
    example("token list");
    example("token revoke", "reader");
  }

  private void example(String command, Object... arguments) {
    Stream<Object> words = Stream.concat(Stream.of(command.split(" ")), Stream.of(arguments));
    Outcome outcome = cli.run(Stream.concat(words, Stream.of("--json")).toArray());
    assertThat(outcome.rows()).as("%s: %s", command, outcome.err()).isNotEmpty();
    String subject = "treering " + command + " --json ->";
    surface.add(subject, "exit " + outcome.exit());
    outcome.rows().forEach(row -> surface.addShape(subject, "", row));
  }
}
