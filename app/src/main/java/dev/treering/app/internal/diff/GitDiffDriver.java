package dev.treering.app.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.cli.SafeText;
import dev.treering.diff.BadDocumentException;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * What git expects of an external diff. Git gives up on all remaining files when a driver fails, so
 * a version that is missing or is no document is compared by lines instead.
 */
final class GitDiffDriver {
  private static final String NO_FILE = "/dev/null";
  private static final int UNMERGED_ARGUMENTS = 1;
  private static final int USUAL_ARGUMENTS = 7;
  private static final int RENAME_ARGUMENTS = 9;

  private final Console console;
  private final ReadOptions options;
  private final BiPredicate<DocumentFile, DocumentFile> comparison;

  /** The comparison writes what differs, and says whether anything did. */
  GitDiffDriver(
      Console console, ReadOptions options, BiPredicate<DocumentFile, DocumentFile> comparison) {
    this.console = console;
    this.options = options;
    this.comparison = comparison;
  }

  /** Takes a path, then each side's file, object id and mode, then a rename's new path. */
  void show(List<String> arguments) throws IOException {
    if (arguments.size() == UNMERGED_ARGUMENTS) {
      print("* Unmerged path " + arguments.get(0));
      return;
    }
    if (arguments.size() < USUAL_ARGUMENTS || arguments.size() > RENAME_ARGUMENTS) {
      throw new TreeringException("--git is for git to call; to compare two files, leave it out");
    }
    String newPath = arguments.get(arguments.size() > USUAL_ARGUMENTS ? USUAL_ARGUMENTS : 0);
    DocumentFile old = side(arguments.get(1), "a/" + arguments.get(0));
    DocumentFile next = side(arguments.get(4), "b/" + newPath);
    if (old.title().equals(NO_FILE) || next.title().equals(NO_FILE)) {
      showLines(old, next);
      return;
    }
    try {
      if (!comparison.test(old, next)) {
        console.note(old.title() + " and " + next.title() + ": no change of content");
      }
    } catch (TreeringException e) {
      if (!(e.getCause() instanceof BadDocumentException)) {
        throw e;
      }
      console.warn(e.getMessage() + "; comparing lines instead");
      showLines(old, next);
    }
  }

  private DocumentFile side(String file, String title) throws IOException {
    return file.equals(NO_FILE)
        ? new DocumentFile(NO_FILE, new byte[0], options)
        : DocumentFile.read(console, file, title, options);
  }

  private void showLines(DocumentFile old, DocumentFile next) {
    List<String> oldLines = new String(old.bytes(), UTF_8).lines().toList();
    List<String> newLines = new String(next.bytes(), UTF_8).lines().toList();
    Map<String, Integer> numbers = new HashMap<>();
    print("--- " + old.title());
    print("+++ " + next.title());
    for (Span span : SequenceDiff.spans(numbered(oldLines, numbers), numbered(newLines, numbers))) {
      print(
          "@@ -%s +%s @@"
              .formatted(
                  range(span.oldStart(), span.oldLength()),
                  range(span.newStart(), span.newLength())));
      oldLines.subList(span.oldStart(), span.oldEnd()).forEach(line -> print("-" + line));
      newLines.subList(span.newStart(), span.newEnd()).forEach(line -> print("+" + line));
    }
  }

  private static int[] numbered(List<String> lines, Map<String, Integer> numbers) {
    return lines.stream()
        .mapToInt(line -> numbers.computeIfAbsent(line, unused -> numbers.size()))
        .toArray();
  }

  private static String range(int start, int length) {
    return (length == 0 ? start : start + 1) + "," + length;
  }

  private void print(String line) {
    console.println(SafeText.block(line));
  }
}
