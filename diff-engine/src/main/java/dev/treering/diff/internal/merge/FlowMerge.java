package dev.treering.diff.internal.merge;

import static dev.treering.diff.Merge.Side.OURS;
import static dev.treering.diff.Merge.Side.THEIRS;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Region.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Merges text word by word, with any children standing among the words. If that conflicts, it tries
 * again with each inserted element opened up into its words and a {@link Mark}, which lets markup
 * added on one side combine with anything the other did to the same words.
 */
final class FlowMerge {
  private final Items items;
  private final Item container;
  private final Sides<Flow> flows;

  private FlowMerge(Items items, Item container, Sides<Flow> flows) {
    this.items = items;
    this.container = container;
    this.flows = flows;
  }

  /** Merges an element's content. */
  static List<Piece> ofContent(Items items, Item container) {
    Sides<Flow> flows = container.versions().map(version -> Flow.ofContent(version, false));
    String contested = items.contestedText(container);
    List<Region> regions = Regions.of(flows, contested);
    if (hasConflict(regions)) {
      Sides<Flow> opened = container.versions().map(version -> Flow.ofContent(version, true));
      List<Region> openedRegions = Regions.of(opened, contested);
      Optional<List<Mark>> marks =
          hasConflict(openedRegions) ? Optional.empty() : Marks.merge(opened, openedRegions);
      if (marks.isPresent()) {
        return new FlowMerge(items, container, opened).write(openedRegions, marks.get());
      }
    }
    return new FlowMerge(items, container, flows).write(regions, List.of());
  }

  /** Merges source text, with a choice for each conflict in it. */
  static List<Piece> ofSource(Sides<String> sources) {
    Sides<Flow> flows = sources.map(Flow::ofSource);
    List<Piece> pieces = new ArrayList<>();
    for (Region region : Regions.of(flows, "")) {
      pieces.add(
          region.outcome() == Outcome.CONFLICT
              ? new Piece.Choice(
                  List.of(literal(region.tokens(flows).ours())),
                  List.of(literal(region.tokens(flows).theirs())))
              : literal(mergedTokens(flows, region)));
    }
    return pieces;
  }

  /** Merges source text that cannot hold a conflict's markers, so one conflict spoils it all. */
  static List<Piece> ofWhole(Sides<String> sources) {
    List<Piece> pieces =
        sources.clash() ? ofSource(sources) : List.of(new Piece.Literal(sources.merged()));
    if (pieces.stream().noneMatch(Piece.Choice.class::isInstance)) {
      return pieces;
    }
    return List.of(new Piece.Choice(settle(pieces, OURS), settle(pieces, THEIRS)));
  }

  private static List<Piece> settle(List<Piece> pieces, Side side) {
    return List.of(new Piece.Literal(Piece.text(pieces, side)));
  }

  /** Returns what a region without a conflict becomes. */
  static List<Token> mergedTokens(Sides<Flow> flows, Region region) {
    return switch (region.outcome()) {
      case OURS, SAME -> region.tokens(flows).ours();
      case THEIRS -> region.tokens(flows).theirs();
      case CONFLICT -> List.of();
      case KEPT -> {
        List<Token> base = region.tokens(flows).base();
        List<Token> ours = region.tokens(flows).ours();
        List<Token> theirs = region.tokens(flows).theirs();
        List<Token> merged = new ArrayList<>();
        for (int i = 0; i < base.size(); i++) {
          merged.add(Token.respelled(new Sides<>(base.get(i), ours.get(i), theirs.get(i))));
        }
        yield merged;
      }
    };
  }

  private List<Piece> write(List<Region> regions, List<Mark> marks) {
    FlowWriter out = new FlowWriter(marks);
    for (Region region : regions) {
      switch (region.outcome()) {
        case KEPT -> writeKept(region, out);
        case OURS -> writeChanged(region, OURS, out);
        case THEIRS -> writeChanged(region, THEIRS, out);
        case SAME -> writeSame(region, out);
        case CONFLICT ->
            out.write(new Piece.Choice(branch(region, OURS), branch(region, THEIRS)), false);
      }
    }
    return out.finish();
  }

  private void writeKept(Region region, FlowWriter out) {
    for (Token token : mergedTokens(flows, region)) {
      if (token.child() == null) {
        out.write(token);
      } else {
        out.write(items.stay(container, token.requireChild(), "", List.of(OURS, THEIRS)), true);
      }
    }
  }

  private void writeChanged(Region region, Side side, FlowWriter out) {
    for (Token token : region.tokens(flows).base()) {
      if (token.child() != null) {
        out.write(
            items.stay(container, token.requireChild(), "", List.of(Sides.other(side))), false);
      }
    }
    writeSide(region, side, null, out);
  }

  private void writeSame(Region region, FlowWriter out) {
    List<Token> ours = region.tokens(flows).ours();
    List<Token> theirs = region.tokens(flows).theirs();
    for (int i = 0; i < ours.size(); i++) {
      Occurrence child = ours.get(i).child();
      if (child == null) {
        out.write(ours.get(i));
      } else {
        out.write(items.arriveTogether(container, child, theirs.get(i).requireChild(), ""), true);
      }
    }
  }

  private List<Piece> branch(Region region, Side side) {
    FlowWriter out = new FlowWriter(List.of());
    writeSide(region, side, side, out);
    return out.finish();
  }

  private void writeSide(Region region, Side side, @Nullable Side only, FlowWriter out) {
    for (Token token : region.tokens(flows).of(side)) {
      if (token.child() == null) {
        out.write(token);
      } else {
        out.write(items.arrive(container, side, token.requireChild(), "", only), true);
      }
    }
  }

  private static Piece literal(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    tokens.forEach(token -> text.append(token.spelling()));
    return new Piece.Literal(text.toString());
  }

  private static boolean hasConflict(List<Region> regions) {
    return regions.stream().anyMatch(region -> region.outcome() == Outcome.CONFLICT);
  }
}
