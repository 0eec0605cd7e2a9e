package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Key;

/** The keys of one document in {@code Space.DOCUMENTS}: its URL, a letter, and a number. */
public final class DocumentKeys {
  private final Key prefix;

  /** Names the keys of a URL. */
  public DocumentKeys(String url) {
    this.prefix = Key.EMPTY.text(url);
  }

  /** Returns what all the keys start with. It is also the document's key in the catalog. */
  public Key all() {
    return prefix;
  }

  /** Returns the prefix of the index of rejected records, which goes on with time and hash. */
  public Key rejections() {
    return prefix.tag('r');
  }

  /** Returns the prefix of the crawl times that were forgotten. */
  public Key forgotten() {
    return prefix.tag('f');
  }

  Key absences() {
    return prefix.tag('a');
  }

  Key versions() {
    return prefix.tag('v');
  }

  Key crawls() {
    return prefix.tag('t');
  }

  Key checkpoints() {
    return prefix.tag('k');
  }

  Key packs() {
    return prefix.tag('p');
  }

  Key parts(Part kind) {
    return prefix.tag(kind.tag());
  }
}
