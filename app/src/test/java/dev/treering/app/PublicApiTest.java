package dev.treering.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The classes outside {@code internal} are kept for good, so they must stand on their own. */
class PublicApiTest {
  private static final List<Class<?>> API =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .withImportOption(at -> !at.contains("-tests.jar") && !at.contains("/test-classes/"))
              .withImportOption(at -> !at.contains("/internal/"))
              .importPackages("dev.treering")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .toList();

  @Test
  void itIsFourPackages() {
    assertThat(API.stream().map(Class::getPackageName).distinct())
        .containsExactlyInAnyOrder(
            "dev.treering.diff",
            "dev.treering.warehouse",
            "dev.treering.query",
            "dev.treering.alerter");
  }

  @Test
  void noSignatureNamesAnInternalTypeOrALibrarys() {
    assertThat(API.stream().flatMap(PublicApiTest::signatures))
        .hasSizeGreaterThan(100)
        .noneMatch(signature -> signature.contains(".internal."))
        .noneMatch(
            signature ->
                signature.matches(".*(?<![\\w.])(?!java\\.|dev\\.treering\\.)[a-z]+\\.\\w.*"));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName),
            Stream.of(type.getGenericInterfaces()).map(Type::getTypeName),
            Stream.of(type.getFields()).map(Field::toGenericString),
            Stream.of(type.getConstructors()).map(Executable::toGenericString),
            Stream.of(type.getMethods()).map(Executable::toGenericString))
        .flatMap(each -> each);
  }
}
