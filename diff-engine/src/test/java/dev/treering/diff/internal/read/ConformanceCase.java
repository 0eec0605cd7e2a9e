package dev.treering.diff.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One TEST of the W3C XML conformance suite. The catalogues are read without an XML parser. */
record ConformanceCase(Path file, Map<String, String> attributes) {
  private static final Pattern CATALOGUE = Pattern.compile("SYSTEM \"([^\"]+\\.xml)\"");
  private static final Pattern TEST = Pattern.compile("<TEST\\s([^>]*)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)\\s*=\\s*([\"'])(.*?)\\2");

  /** Returns the cases that apply to XML 1.0, fifth edition. */
  static List<ConformanceCase> all() throws IOException {
    Path suite = SharedData.xmlconf();
    List<ConformanceCase> cases = new ArrayList<>();
    for (var name : CATALOGUE.matcher(text(suite.resolve("xmlconf.xml"))).results().toList()) {
      Path catalogue = suite.resolve(name.group(1));
      if (name.group(1).startsWith("xmltest/")) {
        continue;
      }
      for (var test : TEST.matcher(text(catalogue)).results().toList()) {
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE
            .matcher(test.group(1))
            .results()
            .forEach(a -> attributes.put(a.group(1), a.group(3)));
        Path file = catalogue.resolveSibling(attributes.getOrDefault("URI", ""));
        cases.add(new ConformanceCase(file, attributes));
      }
    }
    return cases.stream().filter(ConformanceCase::applies).toList();
  }

  String id() {
    return attribute("ID", "");
  }

  byte[] bytes() throws IOException {
    return Files.readAllBytes(file);
  }

  boolean isWellFormed() {
    return attribute("TYPE", "").endsWith("valid");
  }

  boolean isIllFormed() {
    return attribute("TYPE", "").equals("not-wf");
  }

  boolean obeysNamespaces() {
    return attribute("NAMESPACE", "yes").equals("yes");
  }

  boolean needsExternalEntities() {
    return !attribute("ENTITIES", "none").equals("none");
  }

  private boolean applies() {
    return attribute("VERSION", "1.0").contains("1.0")
        && !attribute("RECOMMENDATION", "").endsWith("1.1")
        && attribute("EDITION", "5").contains("5");
  }

  private String attribute(String name, String usual) {
    return attributes.getOrDefault(name, usual);
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1).replaceAll("(?s)<!--.*?-->", "");
  }
}
