package dev.treering.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeringTest {
  private static final List<String> LAYERS =
      List.of("diff", "store", "query", "alerter", "warehouse", "ingest", "app");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(at -> !at.contains("-tests.jar") && !at.contains("/test-classes/"))
          .importPackages("dev.treering");

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(packageOf(LAYERS.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packagesOf(LAYERS.subList(i + 1, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void everyClassBelongsToAModule() {
    classes().should().resideInAnyPackage(packagesOf(LAYERS)).check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.rocksdb.., store",
    "org.apache.lucene.., query",
    "net.sf.saxon.., query alerter",
    "org.apache.kafka.., ingest app.internal.broker",
    "org.eclipse.jetty.., app.internal.http",
    "picocli.., app"
  })
  void aLibraryStaysWithTheCodeThatWrapsIt(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packagesOf(List.of(homes.split(" "))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  private static String packageOf(String layer) {
    return "dev.treering." + layer + "..";
  }

  private static String[] packagesOf(List<String> layers) {
    return layers.stream().map(LayeringTest::packageOf).toArray(String[]::new);
  }
}
