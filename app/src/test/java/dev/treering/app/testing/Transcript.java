package dev.treering.app.testing;

import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One command in a page's {@code console} block, and the output that the page shows for it.
 *
 * @param words the command as a shell would split it, from the program's name on
 */
public record Transcript(List<String> words, String output) {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n\\$ (.*?)```");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*+'|\"[^\"]*+\"|[^\\s'\"\\\\]++)++");
  private static final Pattern COMMAND = Pattern.compile("(?:" + WORD + "| |\\\\\n)++\n");

  /** The commands of a page, named from the root of the checkout. */
  public static List<Transcript> in(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(SharedData.projectRoot().resolve(page)))
        .results()
        .flatMap(block -> Arrays.stream(block.group(1).split("(?m)^\\$ ")))
        .map(Transcript::of)
        .toList();
  }

  /** The words after the program's name. */
  public Object[] arguments() {
    return words.stream().skip(1).toArray();
  }

  private static Transcript of(String text) {
    MatchResult command = COMMAND.matcher(text).results().findFirst().orElseThrow();
    List<String> words =
        WORD.matcher(command.group())
            .results()
            .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
            .toList();
    return new Transcript(words, text.substring(command.end()));
  }
}
