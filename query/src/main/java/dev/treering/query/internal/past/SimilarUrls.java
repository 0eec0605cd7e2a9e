package dev.treering.query.internal.past;

import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.Documents;
import dev.treering.store.internal.kv.KeyValueView;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Guesses which URL was meant. It looks at a bounded sample: the start of the catalog, and the
 * neighbours of the URL under each usual way of writing its scheme and host.
 */
final class SimilarUrls {
  private static final int FROM_START = 2000;
  private static final int NEIGHBOURS = 100;
  private static final int SUGGESTIONS = 3;
  private static final int LONGEST_COMPARED = 200;
  private static final List<String> OPENINGS =
      List.of("", "http://", "https://", "http://www.", "https://www.");

  private SimilarUrls() {}

  static List<String> to(String url, KeyValueView view) {
    String wanted = bare(url);
    Set<String> sample = new TreeSet<>(Documents.urls(view, UrlPattern.ALL, null, FROM_START));
    sample.addAll(Documents.neighbours(view, url, NEIGHBOURS));
    for (String opening : OPENINGS) {
      sample.addAll(Documents.neighbours(view, opening + wanted, NEIGHBOURS));
    }
    int allowed = Math.max(2, wanted.length() / 5);
    Map<String, Integer> distances = new HashMap<>();
    int best = allowed;
    for (String candidate : sample) {
      String other = bare(candidate);
      boolean partOfIt = wanted.length() >= 3 && other.contains(wanted);
      int distance = Math.min(distance(wanted, other), partOfIt ? allowed : Integer.MAX_VALUE);
      distances.put(candidate, distance);
      best = Math.min(best, distance);
    }
    int worst = Math.min(allowed, best + 1);
    return sample.stream()
        .filter(candidate -> distances.getOrDefault(candidate, worst) <= worst)
        .sorted(Comparator.comparingInt(candidate -> distances.getOrDefault(candidate, worst)))
        .limit(SUGGESTIONS)
        .toList();
  }

  private static String bare(String url) {
    String bare = url.strip().toLowerCase(Locale.ROOT);
    int scheme = bare.indexOf("://");
    bare = scheme < 0 ? bare : bare.substring(scheme + "://".length());
    bare = bare.startsWith("www.") ? bare.substring("www.".length()) : bare;
    return bare.substring(0, Math.min(bare.length(), LONGEST_COMPARED));
  }

  /** Levenshtein's distance, one row at a time. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0];
      row[0] = i + 1;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
