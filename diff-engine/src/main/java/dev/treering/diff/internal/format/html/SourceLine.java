package dev.treering.diff.internal.format.html;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.format.Alignment;
import dev.treering.diff.internal.format.Excerpts;
import dev.treering.diff.internal.format.Slot;
import dev.treering.diff.internal.format.Slot.Status;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;
import java.util.Objects;

/** Spells tags and values onto a line. What is unchanged is shortened; what changed is whole. */
final class SourceLine {
  private static final int UNCHANGED_VALUE = 160;

  private final Diff diff;
  private final Alignment alignment;
  private final Sides sides = new Sides();

  SourceLine(Diff diff, Alignment alignment) {
    this.diff = diff;
    this.alignment = alignment;
  }

  Sides sides() {
    return sides;
  }

  SourceLine startTag(Slot slot, boolean empty) {
    Tree tree = alignment.tree(slot);
    List<Edit> edits = alignment.edits(slot);
    sides.tag("<b>").same("<");
    name(slot);
    sides.tag("</b>");
    for (Attribute attribute : tree.attributes(slot.node())) {
      Name name = attribute.name();
      Edit edit = edits.stream().filter(each -> isOf(each, name)).findAny().orElse(null);
      if (edit == null) {
        sides.same(spelled(name, shown(slot, attribute.value())));
      } else if (edit.type() == ChangeType.INSERT) {
        sides.replaced("", spelled(name, attribute.value()));
      } else {
        sides.same(" " + name.qualified() + "=\"");
        sides.words(oldValue(edit), attribute.value()).same("\"");
      }
    }
    for (Edit edit : edits) {
      if (edit.attribute() != null && edit.type() == ChangeType.DELETE) {
        sides.replaced(spelled(edit.attribute(), oldValue(edit)), "");
      }
    }
    sides.tag("<b>").same(empty ? "/>" : ">").tag("</b>");
    return this;
  }

  SourceLine endTag(Slot slot) {
    sides.tag("<b>").same("</");
    name(slot);
    sides.same(">").tag("</b>");
    return this;
  }

  /** Adds a text, comment or processing instruction. */
  SourceLine leaf(Slot slot) {
    Tree tree = alignment.tree(slot);
    switch (tree.kind(slot.node())) {
      case COMMENT -> value(slot, "<i>&lt;!--", "--&gt;</i>");
      case PI -> value(slot, "<i>&lt;?", "?&gt;</i>");
      default -> value(slot, "", "");
    }
    return this;
  }

  /** Adds a text that was put into, or taken out of, an element that stayed. */
  SourceLine loneText(Slot text) {
    String value = alignment.tree(text).value(text.node());
    sides.replaced(text.isInNew() ? "" : value, text.isInNew() ? value : "");
    return this;
  }

  private void value(Slot slot, String open, String close) {
    String value = valueOf(alignment.tree(slot), slot.node());
    sides.tag(open);
    if (!alignment.edits(slot).isEmpty()) {
      sides.words(valueOf(diff.oldTree(), slot.oldNode()), value);
    } else if (value.isBlank()) {
      sides.same(value.isEmpty() ? "" : "␣");
    } else {
      sides.same(shown(slot, open.isEmpty() && value.contains("\n") ? value.strip() : value));
    }
    sides.tag(close);
  }

  private static String valueOf(Tree tree, int node) {
    return switch (tree.kind(node)) {
      case PI -> tree.name(node).local() + " " + tree.value(node);
      default -> tree.value(node);
    };
  }

  private void name(Slot slot) {
    Name name = alignment.tree(slot).name(slot.node());
    if (alignment.edits(slot).stream().noneMatch(edit -> edit.type() == ChangeType.RENAME)) {
      sides.same(name.qualified());
      return;
    }
    Name before = diff.oldTree().name(slot.oldNode());
    if (before.uri().equals(name.uri())) {
      sides.replaced(before.qualified(), name.qualified());
    } else {
      sides.words("{" + before.uri() + "}" + before.local(), "{" + name.uri() + "}" + name.local());
    }
  }

  private String oldValue(Edit edit) {
    return Objects.requireNonNullElse(diff.change(edit).oldValue(), "");
  }

  private static boolean isOf(Edit edit, Name attribute) {
    return edit.attribute() != null && edit.attribute().sameAs(attribute);
  }

  private static String shown(Slot slot, String value) {
    return slot.status() == Status.INSERTED || slot.status() == Status.DELETED
        ? value
        : Excerpts.head(value.replaceAll("\n\\s*", " "), UNCHANGED_VALUE);
  }

  private static String spelled(Name attribute, String value) {
    return " " + attribute.qualified() + "=\"" + value + "\"";
  }
}
