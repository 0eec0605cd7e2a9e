package dev.treering.diff.internal.format;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.format.PatchStep.Add;
import dev.treering.diff.internal.format.PatchStep.AddAttribute;
import dev.treering.diff.internal.format.PatchStep.Piece;
import dev.treering.diff.internal.format.PatchStep.Remove;
import dev.treering.diff.internal.format.PatchStep.Replace;
import dev.treering.diff.internal.format.PatchStep.SetAttribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;

/**
 * RFC 5261 operations in an RFC 7351 document. No default namespace is declared around the
 * operations, because RFC 5261 would apply it to their selectors.
 */
final class PatchFormat {
  private static final String NAMESPACE = "urn:ietf:rfc:7351";

  private final Tree next;
  private final XmlOutput xml = new XmlOutput();

  private PatchFormat(Tree next) {
    this.next = next;
  }

  static String of(Diff diff) {
    Selectors selectors = new Selectors("p", NAMESPACE);
    List<PatchStep> steps = PatchPlan.of(diff, selectors, /* canRename= */ false);
    PatchFormat format = new PatchFormat(diff.newTree());
    format.xml.start("p:patch", selectors.namespaces());
    steps.forEach(format::write);
    return format.xml.text(steps.isEmpty() ? "" : "\n").end().document();
  }

  private void write(PatchStep step) {
    if (step instanceof Add add) {
      write(add);
    } else if (step instanceof Remove remove) {
      operation("remove", remove.selector());
      if (remove.withSpaceBefore()) {
        xml.attribute("ws", "before");
      }
    } else if (step instanceof Replace replace) {
      operation("replace", replace.selector()).subtree(next, replace.newNode());
    } else if (step instanceof SetAttribute set) {
      operation("replace", set.selector()).text(set.value());
    } else if (step instanceof AddAttribute add) {
      write(add);
    } else {
      throw new IllegalArgumentException("RFC 5261 has no operation for " + step);
    }
    xml.end();
  }

  private void write(Add add) {
    operation("add", add.selector());
    switch (add.position()) {
      case BEFORE -> xml.attribute("pos", "before");
      case AFTER -> xml.attribute("pos", "after");
      case FIRST_CHILD -> xml.attribute("pos", "prepend");
      case LAST_CHILD -> {}
    }
    for (Piece piece : add.content()) {
      xml.text(piece.layout());
      if (piece.newNode() != Tree.NONE) {
        xml.subtree(next, piece.newNode());
      }
    }
  }

  private void write(AddAttribute add) {
    Name name = add.name();
    if (!add.bound()) {
      operation("add", add.selector()).attribute("type", "namespace::" + name.prefix());
      xml.text(name.uri()).end();
    }
    operation("add", add.selector()).attribute("type", "@" + name.qualified()).text(add.value());
  }

  private XmlOutput operation(String name, String selector) {
    return xml.text("\n  ").start("p:" + name, "sel", selector);
  }
}
