package dev.treering.alerter;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to watch, and where to send word of it. It is checked when a warehouse takes it.
 *
 * <pre>{@code
 * Subscription.named("cheaper").withPath("Product/Price").with(Setting.FELL, "10%")
 * }</pre>
 *
 * @param name what identifies the subscription and labels its alerts
 * @param settings the parts that were given
 */
public record Subscription(String name, Map<Setting, String> settings) {
  /** Copies the settings, so that a subscription never changes. */
  public Subscription {
    Map<Setting, String> copy = new EnumMap<>(Setting.class);
    copy.putAll(settings);
    settings = Collections.unmodifiableMap(copy);
  }

  /** Returns a subscription to everything but moves, in every document. */
  public static Subscription named(String name) {
    return new Subscription(name, Map.of());
  }

  /** Returns this subscription with a setting changed, or with null, removed. */
  public Subscription with(Setting setting, @Nullable String value) {
    Map<Setting, String> changed = new EnumMap<>(Setting.class);
    changed.putAll(settings);
    if (value == null) {
      changed.remove(setting);
    } else {
      changed.put(setting, value);
    }
    return new Subscription(name, changed);
  }

  /** Returns this subscription with another URL pattern. */
  public Subscription withUrl(@Nullable String pattern) {
    return with(Setting.URL, pattern);
  }

  /** Returns this subscription with other kinds. */
  public Subscription withOn(Kind... kinds) {
    return with(Setting.ON, Arrays.stream(kinds).map(Kind::label).collect(Collectors.joining(",")));
  }

  /** Returns this subscription with another path. */
  public Subscription withPath(@Nullable String path) {
    return with(Setting.PATH, path);
  }

  /** Returns this subscription with another XPath test. */
  public Subscription withWhere(@Nullable String xpath) {
    return with(Setting.WHERE, xpath);
  }

  /** Returns a setting, or null if it was not given. */
  public @Nullable String get(Setting setting) {
    return settings.get(setting);
  }

  /** Returns the URL pattern, which is {@code *} unless one was given. */
  public String url() {
    return settings.getOrDefault(Setting.URL, "*");
  }

  /** Returns the kinds, which are all but move unless some were given. */
  public Set<Kind> on() {
    String list = get(Setting.ON);
    return list == null ? EnumSet.complementOf(EnumSet.of(Kind.MOVE)) : Kind.parseList(list);
  }

  /** Leaves the settings out, since they can hold secrets. */
  @Override
  public String toString() {
    return "Subscription[" + name + "]";
  }
}
