package dev.treering.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.demo.News;
import dev.treering.app.internal.demo.Shop;
import dev.treering.app.testing.Cli;
import dev.treering.diff.Delta;
import dev.treering.warehouse.Warehouse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records a release. It runs only when named; {@code docs/compatibility.md} has the command. */
class ReleaseWriter {
  @Test
  void write(@TempDir Path scratch) throws IOException {
    String version = System.getProperty("treering.release");
    assertThat(version).as("-Dtreering.release").isNotBlank();
    Release release = new Release(version);
    assertThat(release.folder()).as("a release is recorded once").doesNotExist();

    Set<String> surface = Surface.of(Files.createDirectory(scratch.resolve("surface")));
    Path data = scratch.resolve("data");
    Cli cli = Cli.on(data);
    Sample.writeInto(cli);
    Release.copy(data, release.data());
    Files.write(release.answers(), Answers.of(cli).stream().map(Json::write).toList());
    try (Warehouse warehouse = Warehouse.open(data)) {
      Files.createDirectories(release.deltas());
      writeDelta(warehouse, Shop.URL, 6, 7, release.deltas().resolve("move"));
      writeDelta(warehouse, Shop.URL, 7, 8, release.deltas().resolve("respelling"));
      writeDelta(warehouse, Shop.URL, 12, 13, release.deltas().resolve("composed"));
      writeDelta(warehouse, News.URL, 11, 14, release.deltas().resolve("repaired"));
      writeDelta(warehouse, Sample.PAGE, 1, 2, release.deltas().resolve("recoded-html"));
    }
    Files.write(release.surface(), surface);
  }

  private static void writeDelta(Warehouse warehouse, String url, int from, int to, Path folder)
      throws IOException {
    Delta delta = warehouse.changes(url, from, to).delta();
    Files.createDirectory(folder);
    Files.write(folder.resolve("old"), warehouse.get(url, from));
    Files.write(folder.resolve("new"), warehouse.get(url, to));
    Files.write(folder.resolve("delta.xml"), delta.toXml());
    Files.write(folder.resolve("delta.bin"), delta.toBinary());
  }
}
