package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.client.Client;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The passages that hold some words. */
public record SearchPage(String words, FirstRows hits) {
  private static final int MOST = 100;

  /** A piece of a snippet, and whether it is one of the words searched for. */
  public record Piece(String text, boolean found) {}

  static Route route() {
    return Pages.route(
        "/search", "search", (request, services, api) -> build(request, api), "q", "in", "at");
  }

  private static SearchPage build(Request request, Client api) {
    String words = request.optional("q");
    if (words == null) {
      return new SearchPage("", FirstRows.NONE);
    }
    Request search =
        Request.get("/api/search")
            .with("q", words)
            .with("in", request.optional("in"))
            .with("at", request.optional("at"))
            .with("limit", MOST + 1);
    return new SearchPage(words, FirstRows.of(api, search, MOST));
  }

  public List<Piece> pieces(String snippet) {
    List<String> sought = List.of(words.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
    return Pattern.compile("[\\p{L}\\p{N}]+|[^\\p{L}\\p{N}]+")
        .matcher(snippet)
        .results()
        .map(run -> new Piece(run.group(), sought.contains(run.group().toLowerCase(Locale.ROOT))))
        .toList();
  }
}
