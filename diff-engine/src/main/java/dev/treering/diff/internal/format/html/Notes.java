package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.format.Excerpts;
import dev.treering.diff.internal.format.Slot;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** The reading view's own remarks, as HTML that is set apart from the document's text. */
final class Notes {
  private static final int MAX_NOTE = 240;
  private static final int MAX_VALUE = 60;
  private static final int MAX_VALUES = 2;

  private Notes() {}

  static String of(String words) {
    return "<small class=\"td-note\">" + Html.escape(Excerpts.head(words, MAX_NOTE)) + "</small>";
  }

  static String movedHere(int move) {
    return link("to", "from", move, "moved here");
  }

  static String movedAway(int move, String text) {
    return link("from", "to", move, "moved away: " + Excerpts.head(text, MAX_VALUE));
  }

  private static String link(String here, String there, int move, String words) {
    return "<a class=\"td-note\" id=\"td-read-%s%d\" href=\"#td-read-%s%d\">%s</a>"
        .formatted(here, move, there, move, Html.escape(words.replaceAll("\\s+", " ")));
  }

  /** Tells how a block's name and attributes were edited. */
  static String onBlock(Diff diff, Slot block, List<Edit> edits) {
    String renaming = "";
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Edit edit : edits) {
      Name attribute = edit.attribute();
      if (attribute == null) {
        String was = called(diff.oldTree(), block.oldNode());
        String is = called(diff.newTree(), block.newNode());
        renaming = was.equals(is) ? "" : of(was + " changed to " + is);
      } else if (!Prose.isMachinery(attribute)) {
        String value = diff.newTree().attribute(block.newNode(), attribute);
        names.add(attribute.local());
        values.add(
            attribute.local()
                + (value == null ? " removed" : " now " + Excerpts.head(value, MAX_VALUE)));
      }
    }
    if (names.size() > MAX_VALUES) {
      return renaming + of(String.join(", ", names) + " changed");
    }
    return names.isEmpty() ? renaming : renaming + of(String.join(", ", values));
  }

  private static String called(Tree tree, int element) {
    String name = Prose.nameOf(tree, element);
    return switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> "heading " + name.charAt(1);
      case "p", "para" -> "paragraph";
      case "ul" -> "bulleted list";
      case "ol" -> "numbered list";
      case "li" -> "list item";
      case "td" -> "cell";
      case "th" -> "header cell";
      case "blockquote" -> "quotation";
      case "pre" -> "preformatted text";
      default -> name;
    };
  }
}
