package dev.treering.alerter.internal.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule as a function of addresses. Nothing here opens a socket or looks up a name. */
class AddressRuleTest {
  private static final AddressRule DEFAULT = new AddressRule(List.of());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.1.2.3",
        "100.64.0.1",
        "127.255.0.1",
        "169.254.7.7",
        "172.16.0.0",
        "172.31.255.255",
        "192.168.1.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fd12::1",
        "ff02::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::10.0.0.1",
        "2002:a00:1::1",
        "2001:0:1::1"
      })
  void refusesWhatIsNotPublic(String address) throws UnknownHostException {
    assertThat(DEFAULT.permits(InetAddress.getByName(address))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"11.0.0.0", "172.15.255.255", "172.32.0.0", "2a00::1", "64:ff9b::b00:1"})
  void permitsWhatIsPublic(String address) throws UnknownHostException {
    assertThat(DEFAULT.permits(InetAddress.getByName(address))).isTrue();
  }

  @Test
  void anAllowedRangeOpensThatRangeAndNoOther() throws UnknownHostException {
    AddressRule rule = new AddressRule(List.of("10.1.0.0/16", "::1"));
    assertThat(rule.permits(InetAddress.getByName("10.1.255.1"))).isTrue();
    assertThat(rule.permits(InetAddress.getByName("::1"))).isTrue();
    assertThat(rule.permits(InetAddress.getByName("10.2.0.1"))).isFalse();
    assertThat(rule.permits(InetAddress.getByName("127.0.0.1"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "10.0.0.0/33", "10.0.0/8", "256.0.0.0/8", "1:::2/64", ""})
  void aRangeMustBeLiteralCidr(String range) {
    assertThatThrownBy(() -> new AddressRule(List.of(range))).hasMessageContaining("10.0.0.0/8");
  }
}
