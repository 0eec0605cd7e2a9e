package dev.treering.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.XmlDiff;
import dev.treering.testing.SharedData;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.OverrideCompatibilityChange;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiSemanticVersionLevel;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the public Java API to the last release's, by japicmp. */
class CompatibilityTest {
  private static final Path BASELINE = SharedData.projectRoot().resolve("config/api-baseline.jar");

  @BeforeAll
  static void refreshTheBaselineIfAsked() throws IOException {
    if (Boolean.getBoolean("treering.api.refresh")) {
      Files.write(BASELINE, ApiJar.current().bytes());
    }
  }

  @Test
  void programsWrittenForTheLastReleaseStillLinkAndCompile() throws IOException {
    assertThat(breaks(ApiJar.current())).as("changes that break " + BASELINE).isEmpty();
  }

  @Test
  void aRemovedMethodOrClassIsABreak() throws IOException {
    ApiJar api = ApiJar.current();
    api.classes().get(XmlDiff.class.getName()).getMethods().clear();
    api.classes().remove(Warehouse.class.getName());
    assertThat(breaks(api)).contains("XmlDiff", "REMOVED METHOD", "Warehouse", "REMOVED CLASS");
  }

  /** Returns japicmp's report on the classes that broke, or nothing if none did. */
  private static String breaks(ApiJar api) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    // Only Treering implements the public interfaces, so they are free to grow.
    options.addOverrideCompatibilityChange(
        new OverrideCompatibilityChange(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            true,
            true,
            JApiSemanticVersionLevel.MINOR));
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(options)
                .compare(
                    new JApiCmpArchive(BASELINE.toFile(), "0"),
                    new JApiCmpArchive(api.bytes(), "0", "this build")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    Options report = Options.newDefault();
    report.setOutputOnlyModifications(true);
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
  }
}
