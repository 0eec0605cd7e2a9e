package dev.treering.diff.internal.script;

import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;
import dev.treering.diff.internal.tree.XidMap;
import java.util.Arrays;

/**
 * A kind of sequence that scripts can cut and join.
 *
 * @param <T> the sequence
 */
public abstract class Material<T> {
  /** Text, or any bytes. */
  public static final Material<byte[]> BYTES = new Bytes();

  /** XIDs in postfix order. */
  public static final Material<XidMap> XIDS = new Xids();

  /** Lays ranges of sequences end to end. */
  interface Joiner<T> {
    void add(T source, int from, int to);

    T build();
  }

  private Material() {}

  abstract int length(T sequence);

  abstract boolean agree(T a, int inA, T b, int inB, int length);

  abstract Joiner<T> joiner(int capacity);

  abstract void write(T sequence, ByteSink out);

  abstract T read(ByteSource in, int length);

  private static final class Bytes extends Material<byte[]> {
    @Override
    int length(byte[] sequence) {
      return sequence.length;
    }

    @Override
    boolean agree(byte[] a, int inA, byte[] b, int inB, int length) {
      return Arrays.equals(a, inA, inA + length, b, inB, inB + length);
    }

    @Override
    Joiner<byte[]> joiner(int capacity) {
      ByteSink joined = new ByteSink(capacity);
      return new Joiner<>() {
        @Override
        public void add(byte[] source, int from, int to) {
          joined.write(source, from, to);
        }

        @Override
        public byte[] build() {
          return joined.size() == joined.buffer().length ? joined.buffer() : joined.toArray();
        }
      };
    }

    @Override
    void write(byte[] sequence, ByteSink out) {
      out.write(sequence);
    }

    @Override
    byte[] read(ByteSource in, int length) {
      return in.read(length);
    }
  }

  private static final class Xids extends Material<XidMap> {
    @Override
    int length(XidMap sequence) {
      return sequence.size();
    }

    @Override
    boolean agree(XidMap a, int inA, XidMap b, int inB, int length) {
      XidMap stretch = new XidMap.Builder().add(a, inA, inA + length).build();
      return stretch.equals(new XidMap.Builder().add(b, inB, inB + length).build());
    }

    @Override
    Joiner<XidMap> joiner(int capacity) {
      XidMap.Builder joined = new XidMap.Builder();
      return new Joiner<>() {
        @Override
        public void add(XidMap source, int from, int to) {
          joined.add(source, from, to);
        }

        @Override
        public XidMap build() {
          return joined.build();
        }
      };
    }

    @Override
    void write(XidMap sequence, ByteSink out) {
      if (sequence.size() > 0) {
        sequence.write(out);
      }
    }

    @Override
    XidMap read(ByteSource in, int length) {
      return length == 0 ? XidMap.fresh(0) : XidMap.read(in);
    }
  }
}
