package dev.treering.alerter.internal.log;

import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import java.util.Arrays;
import java.util.List;

/** A way in which alerts are pushed to one subscriber. Its name is part of stored keys. */
public enum Channel {
  WEBHOOK(Setting.WEBHOOK),
  MAIL(Setting.MAIL);

  private final Setting address;

  Channel(Setting address) {
    this.address = address;
  }

  /** Returns the setting that holds this channel's address. */
  public Setting address() {
    return address;
  }

  /** Returns the channels for which a subscription has an address. */
  public static List<Channel> of(Subscription subscription) {
    return Arrays.stream(values()).filter(c -> subscription.get(c.address) != null).toList();
  }
}
