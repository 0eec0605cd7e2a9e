package dev.treering.bench.internal.diff;

import com.github.gumtreediff.actions.EditScript;
import com.github.gumtreediff.actions.SimplifiedChawatheScriptGenerator;
import com.github.gumtreediff.actions.model.Action;
import com.github.gumtreediff.matchers.CompositeMatchers;
import com.github.gumtreediff.tree.DefaultTree;
import com.github.gumtreediff.tree.Tree;
import com.github.gumtreediff.tree.TreeMetrics;
import com.github.gumtreediff.tree.TypeSet;
import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.History.Pair;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * GumTree's simple matcher and its simplified script, in which a whole subtree is one operation.
 * Its trees are built as favourably as ours: no layout, and a text or an attribute is one leaf.
 */
final class GumTree implements Tool {
  private static final class Node extends DefaultTree {
    private final Deadline deadline;

    Node(String type, String label, Deadline deadline) {
      super(TypeSet.type(type), label);
      this.deadline = deadline;
    }

    @Override
    public List<Tree> getChildren() {
      deadline.check();
      return super.getChildren();
    }

    @Override
    public TreeMetrics getMetrics() {
      deadline.check();
      return super.getMetrics();
    }
  }

  @Override
  public String name() {
    return "GumTree";
  }

  @Override
  public Result compare(Pair pair, Deadline deadline) throws XMLStreamException {
    Tree old = read(pair.old(), deadline);
    Tree next = read(pair.next(), deadline);
    EditScript script =
        new SimplifiedChawatheScriptGenerator()
            .computeActions(new CompositeMatchers.SimpleGumtree().match(old, next));
    long size = 0;
    for (Action action : script) {
      size += action.toString().length();
    }
    return new Result(script.size(), size);
  }

  private static Tree read(byte[] document, Deadline deadline) throws XMLStreamException {
    Tree top = new Node("#document", "", deadline);
    Tree open = top;
    StringBuilder text = new StringBuilder();
    XMLStreamReader reader = BareParse.open(document);
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getText());
        continue;
      }
      if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        text.append('&').append(reader.getLocalName()).append(';');
        continue;
      }
      if (!text.toString().isBlank()) {
        open.addChild(new Node("#text", text.toString(), deadline));
      }
      text.setLength(0);
      switch (event) {
        case XMLStreamConstants.START_ELEMENT -> {
          Tree element = new Node(reader.getName().toString(), "", deadline);
          for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = "@" + reader.getAttributeName(i);
            element.addChild(new Node(name, reader.getAttributeValue(i), deadline));
          }
          open.addChild(element);
          open = element;
        }
        case XMLStreamConstants.END_ELEMENT -> open = open.getParent();
        case XMLStreamConstants.COMMENT ->
            open.addChild(new Node("#comment", reader.getText(), deadline));
        case XMLStreamConstants.PROCESSING_INSTRUCTION ->
            open.addChild(new Node("?" + reader.getPITarget(), reader.getPIData(), deadline));
        default -> {}
      }
    }
    return top;
  }
}
