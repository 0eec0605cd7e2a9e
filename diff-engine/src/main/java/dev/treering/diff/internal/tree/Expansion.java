package dev.treering.diff.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** Bounds entity expansion: no entity within itself, and limits on nesting and on total size. */
public final class Expansion {
  private static final int MAX_NESTING = 64;
  private static final long FREE_CHARACTERS = 8 << 20;
  private static final int GROWTH = 4;

  /** What an expansion costs at least, so that empty entities are bounded too. */
  private static final int COST_OF_ONE = 4;

  private final Faults faults;
  private final long limit;
  private final List<String> open = new ArrayList<>(0);
  private long spent;

  /** Allows expansion in proportion to a document's length. */
  public Expansion(int documentLength, Faults faults) {
    this.faults = faults;
    this.limit = Math.min(FREE_CHARACTERS + (long) GROWTH * documentLength, 512 << 20);
  }

  /** Notes that an entity of some length is being expanded, for the reference at a position. */
  public void enter(String name, int length, int at) {
    if (open.contains(name)) {
      throw faults.illFormed("the entity &" + Faults.quote(name) + "; refers to itself", at);
    }
    if (open.size() == MAX_NESTING) {
      throw faults.tooLarge("entities are nested more than " + MAX_NESTING + " deep", at);
    }
    spent += Math.max(length, COST_OF_ONE);
    if (spent > limit) {
      throw faults.tooLarge("entities expand to more than " + (limit >> 20) + " MB", at);
    }
    open.add(name);
  }

  /** Notes that the entity last entered is done. */
  public void leave() {
    open.remove(open.size() - 1);
  }
}
