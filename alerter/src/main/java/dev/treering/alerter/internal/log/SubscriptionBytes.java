package dev.treering.alerter.internal.log;

import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A subscription's record: the format, the name, then a code and a text for each setting. */
public final class SubscriptionBytes {
  private static final int FORMAT = 1;

  /** A setting's code is its place here, so add only at the end. */
  private static final List<Setting> CODES =
      List.of(
          Setting.URL,
          Setting.ON,
          Setting.PATH,
          Setting.WHERE,
          Setting.CONTAINS,
          Setting.FELL,
          Setting.ROSE,
          Setting.BELOW,
          Setting.ABOVE,
          Setting.NO_REPEAT,
          Setting.DIGEST,
          Setting.WEBHOOK,
          Setting.TEMPLATE,
          Setting.SECRET,
          Setting.MAIL);

  private SubscriptionBytes() {}

  /** Returns the stored form. */
  public static byte[] write(Subscription subscription) {
    RecordWriter out = new RecordWriter().number(FORMAT).text(subscription.name());
    subscription.settings().forEach((key, value) -> out.number(CODES.indexOf(key)).text(value));
    return out.seal();
  }

  /** Reads the stored form. */
  public static Subscription read(byte[] stored) {
    RecordReader in = new RecordReader(stored);
    if (in.number() != FORMAT) {
      throw new TreeringException("a subscription was stored by a newer Treering");
    }
    String name = in.text();
    Map<Setting, String> settings = new EnumMap<>(Setting.class);
    while (in.hasMore()) {
      settings.put(CODES.get(in.integer()), in.text());
    }
    return new Subscription(name, settings);
  }
}
