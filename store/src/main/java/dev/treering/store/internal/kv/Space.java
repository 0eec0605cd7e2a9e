package dev.treering.store.internal.kv;

/** A table of its own within the store. The ids are part of the stored format. */
public enum Space {
  /** One record per URL, with the document's state. */
  CATALOG(1),
  /** Each document's log, timeline, deltas and whole copies, under its URL. */
  DOCUMENTS(2),
  /** The pieces of values that are too large for one record. */
  CHUNKS(3),
  /** Every version, in the order of commits. */
  FEED(4),
  /** Records that were set aside, with their bytes. */
  REJECTED(5),
  /** Alerts and their indexes, written in the batch of the version that raised them. */
  ALERTS(6),
  /** Subscriptions and continuous queries. Not partitioned by URL. */
  SUBSCRIPTIONS(7),
  /** Rules by URL pattern. Not partitioned by URL. */
  RULES(8),
  /** How far each subscription's alerts have been delivered. */
  DELIVERY(9),
  /** How far each outgoing topic has been written. */
  OUTGOING(10),
  /** How far each partition of the incoming topic has been stored. */
  OFFSETS(11);

  private final byte id;

  Space(int id) {
    this.id = (byte) id;
  }

  /** Returns the byte that stands for this space on disk. */
  public byte id() {
    return id;
  }

  /** Returns the space that a byte on disk stands for. */
  public static Space of(int id) {
    for (Space space : values()) {
      if (space.id == id) {
        return space;
      }
    }
    throw new DamagedStoreException("no space has the id " + id);
  }
}
