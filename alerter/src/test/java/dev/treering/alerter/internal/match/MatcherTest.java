package dev.treering.alerter.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.alerter.Kind;
import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.Site;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.alerter.internal.index.SubscriptionIndex;
import dev.treering.alerter.internal.log.SubscriptionBytes;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.tree.Tree;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatcherTest {
  private final SubscriptionIndex index = new SubscriptionIndex();

  @Test
  void theIndexAgreesWithTryingEverySubscription() {
    long seed = Long.getLong("seed", 1);
    RandomWorld world = new RandomWorld(seed);
    List<Filter> filters = new ArrayList<>();
    Set<Kind> kindsFired = EnumSet.noneOf(Kind.class);
    Set<Setting> settingsFired = EnumSet.noneOf(Setting.class);
    for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
      while (filters.size() < 300) {
        Subscription subscription = world.subscription("s" + round + "-" + filters.size());
        filters.add(new Filter(subscription));
        index.add(SubscriptionBytes.write(subscription));
      }
      VersionEvent event = event(world);
      Map<String, List<String>> indexed = new HashMap<>();
      for (Trial trial : Matcher.match(index, event)) {
        List<Touch> touches = trial.hits().stream().map(Hit::touch).toList();
        indexed.put(trial.filter().subscription().name(), describe(touches));
      }
      for (Filter filter : filters) {
        List<Touch> expected = new NaiveMatcher(filter, event).matches();
        assertThat(indexed.getOrDefault(filter.subscription().name(), List.of()))
            .as("seed %d, round %d: %s", seed, round, filter.subscription().settings())
            .isEqualTo(describe(expected));
        for (Touch touch : expected) {
          kindsFired.add(touch.kind());
          settingsFired.addAll(filter.subscription().settings().keySet());
        }
      }
      for (int i = filters.size() - 1; i >= 0; i--) {
        if (world.chance(10)) {
          index.remove(SubscriptionBytes.write(filters.remove(i).subscription()));
        }
      }
    }
    assertThat(kindsFired).containsExactly(Kind.values());
    assertThat(settingsFired).isEqualTo(EnumSet.range(Setting.URL, Setting.ABOVE));
  }

  @Test
  void subscriptionsThatCannotFireAreNeverTried() {
    for (int i = 0; i < 500; i++) {
      Subscription any = Subscription.named("s" + i);
      add(any.withUrl("*://host" + i + "/*"));
      add(any.withPath("item/field" + i));
      add(any.withPath("item[guid='g" + i + "']/price"));
      add(any.withPath("price").withWhere("exists($old) and $new = 'v" + i + "'"));
      add(any.withPath("item").withWhere("contains(guid, 'part" + i + "')"));
      add(any.withPath("item").with(Setting.CONTAINS, "word" + i));
      add(any.withPath("price").with(Setting.BELOW, Integer.toString(1000 + i)));
      add(any.withPath("item").withWhere("tr:number(price) > " + (9 + i)));
      add(any.withPath("price").withWhere(". < -" + i));
      add(any.withPath("price").with(Setting.FELL, (100 + i) + "%"));
    }
    add(Subscription.named("fires").withPath("item[guid='a']/price"));
    String item = "<r><item><guid>a</guid><price>%d</price></item></r>";
    Diff diff = Diff.of(Site.read(item.formatted(9)), Site.read(item.formatted(8)), Rule.NONE);
    assertThat(Matcher.match(index, new VersionEvent.Changed(Site.URL, 2, Instant.EPOCH, diff)))
        .extracting(trial -> trial.filter().subscription().name())
        .containsExactly("fires");
  }

  @Test
  void manyCandidatesOfAPathWithPredicatesAreStillTestedExactly() {
    add(Subscription.named("last").withOn(Kind.INSERT).withPath("i[last()]/@n"));
    String items =
        IntStream.range(0, 500).mapToObj(n -> "<i n='" + n + "'/>").collect(Collectors.joining());
    Diff diff = Diff.of(Site.read("<r/>"), Site.read("<r>" + items + "</r>"), Rule.NONE);
    VersionEvent event = new VersionEvent.Changed(Site.URL, 2, Instant.EPOCH, diff);
    assertThat(Matcher.match(index, event).get(0).hits())
        .extracting(hit -> hit.touch().newest().value())
        .containsExactly("499");
  }

  private void add(Subscription subscription) {
    index.add(SubscriptionBytes.write(subscription));
  }

  private static VersionEvent event(RandomWorld world) {
    Tree old = Site.read(world.newDocument());
    if (world.chance(10)) {
      return world.chance(2)
          ? new VersionEvent.First(world.url(), 1, Instant.EPOCH, old)
          : new VersionEvent.Gone(world.url(), 2, Instant.EPOCH, () -> old);
    }
    Rule rule = world.chance(5) ? Rule.NONE.withIgnored("b/c").withIgnored("@m") : Rule.NONE;
    Diff diff = Diff.of(old, Site.read(world.editedDocument()), rule);
    return new VersionEvent.Changed(world.url(), 2, Instant.EPOCH, diff);
  }

  private static List<String> describe(List<Touch> touches) {
    return touches.stream()
        .map(t -> t.kind() + " " + t.newest().node() + " " + t.newest().attribute())
        .sorted()
        .toList();
  }
}
