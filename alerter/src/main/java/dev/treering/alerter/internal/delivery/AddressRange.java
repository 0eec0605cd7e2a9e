package dev.treering.alerter.internal.delivery;

import dev.treering.diff.TreeringException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A range of IP addresses.
 *
 * @param bits 32 or 128
 * @param prefix how many leading bits the addresses share
 * @param network those bits
 */
record AddressRange(int bits, int prefix, BigInteger network) {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

  /** Only literals pass, so that reading a range never asks a name server. */
  private static final Pattern CIDR =
      Pattern.compile(
          "(?:("
              + OCTET
              + "(?:\\."
              + OCTET
              + "){3})|([0-9a-fA-F]*:[0-9a-fA-F:.]*))(?:/(\\d{1,3}))?");

  /** Reads CIDR notation, or one address. */
  static AddressRange parse(String text) {
    Matcher cidr = CIDR.matcher(text.trim());
    if (!cidr.matches()) {
      throw bad(text);
    }
    byte[] address;
    try {
      String literal = cidr.group(1) != null ? cidr.group(1) : "[" + cidr.group(2) + "]";
      address = InetAddress.getByName(literal).getAddress();
    } catch (UnknownHostException e) {
      throw bad(text);
    }
    int bits = address.length * Byte.SIZE;
    int prefix = cidr.group(3) == null ? bits : Integer.parseInt(cidr.group(3));
    if (prefix > bits) {
      throw bad(text);
    }
    return new AddressRange(bits, prefix, new BigInteger(1, address).shiftRight(bits - prefix));
  }

  boolean contains(byte[] address) {
    return address.length * Byte.SIZE == bits
        && new BigInteger(1, address).shiftRight(bits - prefix).equals(network);
  }

  private static TreeringException bad(String text) {
    return new TreeringException(
        "'" + text + "' is not a range of addresses such as 10.0.0.0/8 or fd00::/8");
  }
}
