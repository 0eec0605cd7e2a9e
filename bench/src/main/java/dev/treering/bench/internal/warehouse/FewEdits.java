package dev.treering.bench.internal.warehouse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.SplittableRandom;

/**
 * Changes a catalogue in a few places: two prices, and one product added or dropped. Unlike the
 * simulator it parses nothing, so it can make 100,000 versions in seconds.
 */
public final class FewEdits {
  private static final String PRODUCT = "    <product>\n";
  private static final String PRODUCT_END = "</product>\n";

  private FewEdits() {}

  /** Returns the next version of a catalogue of several products. */
  public static byte[] next(byte[] catalogue, SplittableRandom random) {
    StringBuilder xml = new StringBuilder(new String(catalogue, ISO_8859_1));
    for (int i = 0; i < 2; i++) {
      int start = find(xml, "<price>", random) + "<price>".length();
      String price = random.nextInt(1, 900) + "." + random.nextInt(10, 100);
      xml.replace(start, xml.indexOf("<", start), price);
    }
    int start = find(xml, PRODUCT, random);
    int end = xml.indexOf(PRODUCT_END, start) + PRODUCT_END.length();
    if (random.nextBoolean()) {
      xml.delete(start, end);
    } else {
      String sku = "<sku>N" + random.nextLong(1L << 40);
      xml.insert(
          find(xml, PRODUCT, random), xml.substring(start, end).replaceFirst("<sku>\\w+", sku));
    }
    return xml.toString().getBytes(ISO_8859_1);
  }

  private static int find(StringBuilder xml, String text, SplittableRandom random) {
    int found = xml.indexOf(text, random.nextInt(xml.length()));
    return found < 0 ? xml.indexOf(text) : found;
  }
}
