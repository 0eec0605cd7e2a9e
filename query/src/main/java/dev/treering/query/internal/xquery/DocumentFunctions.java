package dev.treering.query.internal.xquery;

import static dev.treering.query.internal.xquery.Arguments.text;
import static dev.treering.query.internal.xquery.Arguments.when;
import static net.sf.saxon.value.SequenceType.NODE_SEQUENCE;
import static net.sf.saxon.value.SequenceType.OPTIONAL_ATOMIC;
import static net.sf.saxon.value.SequenceType.OPTIONAL_NODE;
import static net.sf.saxon.value.SequenceType.OPTIONAL_STRING;
import static net.sf.saxon.value.SequenceType.SINGLE_ATOMIC;
import static net.sf.saxon.value.SequenceType.SINGLE_BOOLEAN;
import static net.sf.saxon.value.SequenceType.SINGLE_STRING;
import static net.sf.saxon.value.SequenceType.STRING_SEQUENCE;

import dev.treering.query.internal.saxon.TrFunction;
import dev.treering.query.internal.worker.Message;
import dev.treering.query.internal.worker.Message.Kind;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.LazySequence;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.EmptySequence;
import net.sf.saxon.value.StringValue;

/** The {@code tr} functions that take a URL or a pattern. */
final class DocumentFunctions {
  private final Channel channel;
  private final Library library;
  private final String scope;

  DocumentFunctions(Channel channel, Library library, String scope) {
    this.channel = channel;
    this.library = library;
    this.scope = scope;
  }

  List<TrFunction> definitions() {
    return List.of(
        new TrFunction("doc", this::doc, OPTIONAL_NODE, 1, OPTIONAL_STRING, OPTIONAL_ATOMIC),
        new TrFunction("exists", this::exists, SINGLE_BOOLEAN, 1, OPTIONAL_STRING, OPTIONAL_ATOMIC),
        new TrFunction(
            "collection", this::collection, NODE_SEQUENCE, 0, OPTIONAL_STRING, OPTIONAL_ATOMIC),
        new TrFunction("urls", this::urls, STRING_SEQUENCE, 0, OPTIONAL_STRING, OPTIONAL_ATOMIC),
        new TrFunction("versions", this::versions, NODE_SEQUENCE, 1, SINGLE_STRING),
        new TrFunction(
            "delta", this::delta, OPTIONAL_NODE, 2, SINGLE_STRING, SINGLE_ATOMIC, SINGLE_ATOMIC),
        new TrFunction(
            "deltas",
            this::deltas,
            NODE_SEQUENCE,
            1,
            SINGLE_STRING,
            OPTIONAL_ATOMIC,
            OPTIONAL_ATOMIC));
  }

  private Sequence doc(Sequence[] arguments) throws XPathException {
    String url = text(arguments, 0, "");
    return url.isEmpty()
        ? EmptySequence.getInstance()
        : library.version(url, resolve(url, when(arguments, 1))).getRootNode();
  }

  private Sequence exists(Sequence[] arguments) throws XPathException {
    return BooleanValue.get(
        channel.find(Kind.RESOLVE, text(arguments, 0, ""), when(arguments, 1)).isPresent());
  }

  private Sequence collection(Sequence[] arguments) throws XPathException {
    return new LazySequence(library.documents(text(arguments, 0, scope), when(arguments, 1)));
  }

  private Sequence urls(Sequence[] arguments) throws XPathException {
    return new LazySequence(
        library.listing(
            text(arguments, 0, scope), when(arguments, 1), (url, number) -> new StringValue(url)));
  }

  private Sequence versions(Sequence[] arguments) throws XPathException {
    return new LazySequence(
        library.log(text(arguments, 0, "")).node(1).iterateAxis(AxisInfo.CHILD));
  }

  private Sequence delta(Sequence[] arguments) throws XPathException {
    String url = text(arguments, 0, "");
    int named = resolve(url, when(arguments, 1));
    if (arguments.length == 3) {
      return library.delta(url, named, resolve(url, when(arguments, 2))).getRootNode();
    }
    Optional<Message> before = channel.find(Kind.NEIGHBOUR, url, named, -1);
    return before.isEmpty()
        ? EmptySequence.getInstance()
        : library.delta(url, before.get().number(0), named).getRootNode();
  }

  private Sequence deltas(Sequence[] arguments) throws XPathException {
    String url = text(arguments, 0, "");
    List<Integer> numbers =
        channel.ask(Kind.BETWEEN, url, when(arguments, 1), when(arguments, 2)).numbers();
    return Arguments.lazy(
        numbers.size() - 1,
        at -> library.delta(url, numbers.get(at), numbers.get(at + 1)).getRootNode());
  }

  private int resolve(String url, String when) throws XPathException {
    return channel.ask(Kind.RESOLVE, url, when).number(0);
  }
}
