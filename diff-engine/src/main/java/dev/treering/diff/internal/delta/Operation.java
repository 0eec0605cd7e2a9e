package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.tree.Name;
import org.jspecify.annotations.Nullable;

/**
 * One change of meaning in a completed delta. A delta's operations are a set: old places refer to
 * the old version and new places to the new, whatever their order.
 */
public sealed interface Operation {
  /** Returns the node's XID; for an attribute, its element's. */
  int xid();

  /** Returns whether the operation is applied but never listed. */
  boolean quiet();

  /** Returns the operation that undoes this one. */
  Operation invert();

  /**
   * Where a node stands.
   *
   * @param parent the parent's XID; the document's is 0
   * @param position the place among the parent's children, from 1
   */
  record Place(int parent, int position) {}

  /** A subtree appears at a place in the new version. */
  record Insert(int xid, Place place, Fragment fragment, boolean quiet) implements Operation {
    @Override
    public Operation invert() {
      return new Delete(xid, place, fragment, quiet);
    }
  }

  /** A subtree leaves a place in the old version. */
  record Delete(int xid, Place place, Fragment fragment, boolean quiet) implements Operation {
    @Override
    public Operation invert() {
      return new Insert(xid, place, fragment, quiet);
    }
  }

  /** A subtree goes from a place in the old version to one in the new. */
  record Move(int xid, Place from, Place to, boolean quiet) implements Operation {
    @Override
    public Operation invert() {
      return new Move(xid, to, from, quiet);
    }
  }

  /** An element or an instruction takes another name. */
  record Rename(int xid, Name oldName, Name newName, boolean quiet) implements Operation {
    @Override
    public Operation invert() {
      return new Rename(xid, newName, oldName, quiet);
    }
  }

  /** A text, comment or instruction changes its value; or an attribute does, or comes or goes. */
  record Update(int xid, @Nullable Name attribute, ValueChange value, boolean quiet)
      implements Operation {
    @Override
    public Operation invert() {
      return new Update(xid, attribute, value.invert(), quiet);
    }
  }
}
