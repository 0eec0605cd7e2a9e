package dev.treering.query.internal.xquery;

import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.DocumentKind;
import dev.treering.diff.internal.tree.Reading;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.query.internal.worker.Message;
import dev.treering.query.internal.worker.Message.Kind;
import dev.treering.query.internal.xdm.TreeDocument;
import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/**
 * The documents that one query has read. A tree is dropped when memory is short and fetched again
 * if need be; it then keeps its document number, so its nodes keep their identity and their order.
 */
final class Library {
  /** A version, or with {@code from} above zero, the delta to it from that one. */
  private record Key(String url, int from, int version) {}

  private record Shelved(long number, SoftReference<TreeDocument> document) {}

  private final Channel channel;
  private final Configuration configuration;
  private final Map<Key, Shelved> shelf = new HashMap<>();

  Library(Channel channel, Configuration configuration) {
    this.channel = channel;
    this.configuration = configuration;
  }

  TreeDocument version(String url, int number) throws XPathException {
    Key key = new Key(url, 0, number);
    TreeDocument known = find(key);
    if (known != null) {
      return known;
    }
    Message content = channel.ask(Kind.CONTENT, url, number);
    Reading reading =
        new Reading(
            DocumentKind.valueOf(content.text(3)),
            content.text(4),
            Boolean.parseBoolean(content.text(5)),
            content.number(6));
    Tree tree = TreeReader.reread(content.parts().get(1), reading);
    return shelve(key, tree.withXids(XidMap.fromBinary(content.parts().get(2))), content.text(0));
  }

  TreeDocument delta(String url, int from, int to) throws XPathException {
    Key key = new Key(url, from, to);
    TreeDocument known = find(key);
    if (known != null) {
      return known;
    }
    Message delta = channel.ask(Kind.DELTA, url, from, to);
    return shelve(key, TreeReader.readOwn(delta.parts().get(1)), delta.text(0));
  }

  TreeDocument log(String url) throws XPathException {
    byte[] xml = channel.ask(Kind.LOG, url).parts().get(0);
    return new TreeDocument(configuration, TreeReader.readOwn(xml), url);
  }

  /** The matching documents as of one time, each fetched only when it is reached. */
  SequenceIterator documents(String pattern, String when) {
    return listing(pattern, when, (url, number) -> version(url, number).getRootNode());
  }

  /** Makes an item for one document of a listing. */
  interface Entry {
    Item of(String url, int number) throws XPathException;
  }

  SequenceIterator listing(String pattern, String when, Entry entry) {
    return new SequenceIterator() {
      private Message page = Message.of(Kind.ANSWER);
      private int at;
      private String last = "";

      @Override
      public @Nullable Item next() {
        try {
          if (at == page.parts().size()) {
            page = channel.ask(Kind.URLS, pattern, when, last);
            at = 0;
          }
          if (page.parts().isEmpty()) {
            return null;
          }
          last = page.text(at);
          at += 2;
          return entry.of(last, page.number(at - 1));
        } catch (XPathException e) {
          throw new UncheckedXPathException(e);
        }
      }
    };
  }

  private @Nullable TreeDocument find(Key key) {
    Shelved shelved = shelf.get(key);
    return shelved == null ? null : shelved.document().get();
  }

  private TreeDocument shelve(Key key, Tree tree, String time) {
    TreeDocument document = new TreeDocument(configuration, tree, key.url());
    document.setUserData(
        Origin.KEY, new Origin(key.url(), key.version(), Instant.parse(time), key.from() > 0));
    Shelved earlier = shelf.get(key);
    if (earlier != null) {
      document.setDocumentNumber(earlier.number());
    }
    shelf.put(key, new Shelved(document.getDocumentNumber(), new SoftReference<>(document)));
    return document;
  }
}
