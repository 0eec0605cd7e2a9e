package dev.treering.alerter.internal.delivery;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;

/**
 * Where webhooks may go: to public addresses, and to the ranges that the operator allows. Without
 * it, whoever can subscribe could make the server post to services that only the server can reach.
 */
public final class AddressRule {
  /** Addresses that are private, local, reserved or for documentation. */
  private static final List<AddressRange> NOT_PUBLIC =
      ranges(
          List.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "::/3",
              "2001::/23",
              "2001:db8::/32",
              "3fff::/20",
              "4000::/2",
              "8000::/1"));

  private static final AddressRange NAT64 = AddressRange.parse("64:ff9b::/96");
  private static final AddressRange SIX_TO_FOUR = AddressRange.parse("2002::/16");
  private static final byte[] MAPPED = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1};

  private final List<AddressRange> allowed;

  /** Allows these ranges, in CIDR notation, beside the public addresses. */
  public AddressRule(List<String> allowed) {
    this.allowed = ranges(allowed);
  }

  /** Tells whether a connection to an address may be made. */
  public boolean permits(InetAddress address) {
    byte[] reached = unwrapped(address.getAddress());
    return allowed.stream().anyMatch(range -> range.contains(reached))
        || NOT_PUBLIC.stream().noneMatch(range -> range.contains(reached));
  }

  /** An IPv6 address that stands for an IPv4 one is judged as that one. */
  private static byte[] unwrapped(byte[] address) {
    if (address.length == 16
        && (NAT64.contains(address) || Arrays.equals(address, 0, 12, MAPPED, 0, 12))) {
      return Arrays.copyOfRange(address, 12, 16);
    }
    return SIX_TO_FOUR.contains(address) ? Arrays.copyOfRange(address, 2, 6) : address;
  }

  private static List<AddressRange> ranges(List<String> texts) {
    return texts.stream().map(AddressRange::parse).toList();
  }
}
