package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.CrawlTimes;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path with a time in it, as in {@code feed-2025-04-03T14-30.xml} or {@code 2025/04/03/feed.xml}.
 *
 * @param rest the path without the time, which all versions of one document share
 */
record DatedPath(Instant time, String rest) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?<!\\d)(?:(?<y>(?:19|20)\\d\\d)(?<gap>[-_./]?)(?<m>\\d\\d)\\k<gap>(?<d>\\d\\d)"
              + "(?:(?:[-_T/. ]| at )?(?<h>[01]\\d|2[0-3])"
              + "(?:[-_:.h]?(?<min>[0-5]\\d)(?:[-_:.m]?(?<s>[0-5]\\d)(?<part>\\.\\d{1,9})?)?)?"
              + "(?<zone>Z|\\+\\d\\d:?\\d\\d|(?<=\\d:\\d\\d)-\\d\\d:?\\d\\d)?)?"
              + "|(?<other>1\\d{9}(?:\\d{3})?|\\d\\d\\.\\d\\d\\.(?:19|20)\\d\\d))(?!\\d)");

  /** The last time in a path, which is the file's own if its folder has one too; or null. */
  static @Nullable DatedPath of(String path) {
    DatedPath last = null;
    for (Matcher match = TIME.matcher(path); match.find(); ) {
      Instant time = time(match);
      if (time != null) {
        last = new DatedPath(time, without(path, match));
      }
    }
    return last;
  }

  private static @Nullable Instant time(Matcher match) {
    String text = match.group("other");
    if (text == null) {
      text = match.group("y") + "-" + match.group("m") + "-" + match.group("d");
    }
    if (match.group("h") != null) {
      text += "T" + match.group("h") + ":" + or(match, "min", "00") + ":" + or(match, "s", "00");
      text += or(match, "part", "") + or(match, "zone", "");
    }
    try {
      return CrawlTimes.parse(text, Instant.EPOCH);
    } catch (TreeringException e) {
      return null;
    }
  }

  private static String or(Matcher match, String group, String absent) {
    return match.group(group) == null ? absent : match.group(group);
  }

  /** Takes out the time and the punctuation that set it apart. */
  private static String without(String path, Matcher match) {
    String before = path.substring(0, match.start()).replaceFirst("[-_. @]+$", "");
    String after = path.substring(match.end());
    if (before.isEmpty() || before.endsWith("/")) {
      after = after.replaceFirst("^[-_ /]+", "");
      if (after.startsWith(".")) {
        before = before.replaceFirst("/$", "");
      }
    }
    return before + after;
  }
}
