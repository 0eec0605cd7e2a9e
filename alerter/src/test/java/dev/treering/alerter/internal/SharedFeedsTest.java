package dev.treering.alerter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.alerter.Alert;
import dev.treering.alerter.Kind;
import dev.treering.alerter.Subscription;
import dev.treering.diff.BadDocumentException;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFeedsTest {
  @ParameterizedTest
  @CsvSource({"rss-accumulo,item,guid", "podcast-newrustacean,item,guid", "atom-rustsec,entry,id"})
  void eachNewItemIsReportedAndNothingElse(
      String history, String item, String key, @TempDir Path folder) throws IOException {
    NodePath keys = NodePath.parse("//" + item + "/" + key);
    int reported = 0;
    try (Site site = new Site(folder)) {
      site.subscribe(Subscription.named("items").withOn(Kind.INSERT).withPath(item));
      site.subscribe(Subscription.named("keys").withOn(Kind.INSERT).withPath(item + "/" + key));
      List<String> before = null;
      for (Path file : versions(history)) {
        Tree tree;
        try {
          tree = TreeReader.read(Files.readAllBytes(file), ReadOptions.DEFAULT);
        } catch (BadDocumentException e) {
          continue;
        }
        List<String> added = new ArrayList<>(keys.values(tree, 0));
        (before == null ? List.copyOf(added) : before).forEach(added::remove);
        before = keys.values(tree, 0);
        List<Alert> alerts = site.publish(tree);
        assertThat(alerts).as("%s", file).hasSize(added.isEmpty() ? 0 : 2);
        if (!added.isEmpty()) {
          Alert items = alerts.get(0);
          assertThat(items.changes().size() + items.omitted())
              .as("%s", file)
              .isEqualTo(added.size());
          assertThat(alerts.get(1).changes())
              .as("%s", file)
              .allMatch(change -> added.contains(change.newValue()));
          reported += added.size();
        }
      }
    }
    assertThat(reported).isPositive();
  }

  private static List<Path> versions(String history) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.histories().resolve(history))) {
      return files.sorted().toList();
    }
  }
}
