package dev.treering.bench.internal.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.SplittableRandom;

/** Generates a shop's catalogue: keyed records in groups, with prose, numbers and stock values. */
public final class Catalogue {
  /** What identifies a catalogue's records. */
  public static final List<String> KEYS = List.of("category/@id", "product/sku");

  private static final List<String> STOCK = List.of("in stock", "few left", "sold out");
  private static final List<String> FEATURES = List.of("colour", "size", "weight", "material");

  private final StringBuilder xml = new StringBuilder();
  private final SplittableRandom random;
  private int products;

  private Catalogue(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a catalogue that is at most one product larger than the given size. */
  public static byte[] ofSize(int bytes, long seed) {
    return new Catalogue(seed).write(bytes).getBytes(UTF_8);
  }

  private String write(int bytes) {
    xml.ensureCapacity(bytes + 2048);
    xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<catalogue>\n");
    for (int category = 1; xml.length() < bytes; category++) {
      xml.append("  <category id=\"c").append(category).append("\">\n");
      leaf("    ", "title", Vocabulary.words(random, 2));
      for (int left = random.nextInt(4, 30); left > 0 && xml.length() < bytes; left--) {
        product();
      }
      xml.append("  </category>\n");
    }
    return xml.append("</catalogue>\n").toString();
  }

  private void product() {
    String indent = "      ";
    xml.append("    <product>\n");
    leaf(indent, "sku", "P" + (100_000 + ++products));
    leaf(indent, "name", Vocabulary.words(random, random.nextInt(2, 5)));
    leaf(indent, "price", random.nextInt(1, 900) + "." + random.nextInt(10, 100));
    leaf(indent, "stock", STOCK.get(random.nextInt(STOCK.size())));
    leaf(indent, "description", Vocabulary.words(random, random.nextInt(5, 40)));
    int features = random.nextInt(FEATURES.size() + 1);
    if (features > 0) {
      xml.append(indent).append("<features>\n");
      for (String feature : FEATURES.subList(0, features)) {
        xml.append(indent).append("  <feature kind=\"").append(feature).append("\">");
        xml.append(Vocabulary.words(random, 1)).append("</feature>\n");
      }
      xml.append(indent).append("</features>\n");
    }
    xml.append("    </product>\n");
  }

  private void leaf(String indent, String name, String text) {
    xml.append(indent).append('<').append(name).append('>').append(text);
    xml.append("</").append(name).append(">\n");
  }
}
