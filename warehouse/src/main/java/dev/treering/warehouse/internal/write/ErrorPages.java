package dev.treering.warehouse.internal.write;

import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells an error page from a page with content, by its title and first headings. Words that a real
 * title might use as well count only on a page with little text.
 */
final class ErrorPages {
  private static final int HEADINGS = 3;
  private static final int LONGEST_HEADING = 120;
  private static final int SHORT_PAGE = 1500;
  private static final int BARE_MESSAGE = 300;
  private static final Set<String> UNSEEN = Set.of("script", "style", "template");
  private static final Set<String> HEADING_NAMES = Set.of("title", "h1", "h2");

  private static final Pattern CERTAIN =
      Pattern.compile(
          "(^|[|:(-] ?)(30[1-8]|40\\d|41\\d|429|451|50\\d|52\\d) ?($|[|:).-])"
              + "|\\b(error|http|status|code)\\W{0,3}[345]\\d\\d\\b|\\b[345]\\d\\d error\\b"
              + "|\\b(page|file|resource|site|\\d\\d\\d) not found|^not found|bad gateway"
              + "|gateway time-?out|service (temporarily )?unavailable|(server|application) error"
              + "|access denied|too many requests|(object|document) (has )?moved"
              + "|moved (permanently|temporarily)|\\d\\d\\d (forbidden|unauthorized|bad request)"
              + "|^(just a moment|attention required)|(down for|under) maintenance");
  private static final Pattern ON_A_SHORT_PAGE =
      Pattern.compile(
          "\\b([345]\\d\\d\\b(?! \\w+s\\b)|errors?\\b|exception|not found|forbidden|unauthori[sz]ed"
              + "|unavailable|maintenance|time-?out|timed out|redirecting|rate limit|captcha"
              + "|blocked|rejected|suspended|went wrong|oops|bad request|not be (found|reached)"
              + "|enable javascript|(log|sign) ?in\\b|fehler|nicht gefunden|erreur|introuvable"
              + "|errore|erro\\b|no encontrad|non trovat)"
              + "|ошибка|エラー|错误");

  private ErrorPages() {}

  static boolean isErrorPage(Tree tree) {
    List<String> headings = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int node = 1; node < tree.size(); node++) {
      if (tree.kind(node) == NodeKind.TEXT && text.length() <= SHORT_PAGE) {
        text.append(tree.value(node).strip()).append(' ');
      } else if (tree.kind(node) == NodeKind.ELEMENT) {
        String name = tree.name(node).local().toLowerCase(Locale.ROOT);
        if (UNSEEN.contains(name)) {
          node += tree.subtreeSize(node) - 1;
        } else if (HEADING_NAMES.contains(name) && headings.size() < HEADINGS) {
          headings.add(plain(tree.stringValue(node)));
        }
      }
    }
    headings.removeIf(heading -> heading.length() > LONGEST_HEADING);
    String all = plain(text.toString());
    if (all.length() <= BARE_MESSAGE) {
      headings.add(all);
    }
    boolean isShort = text.length() <= SHORT_PAGE;
    return all.isEmpty()
        || headings.stream().anyMatch(heading -> CERTAIN.matcher(heading).find())
        || (isShort && headings.stream().anyMatch(each -> ON_A_SHORT_PAGE.matcher(each).find()));
  }

  private static String plain(String text) {
    return text.replaceAll("\\s+", " ").strip().toLowerCase(Locale.ROOT);
  }
}
