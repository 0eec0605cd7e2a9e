@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@import com.fasterxml.jackson.databind.JsonNode
@param SearchPage view
@param Request request
@template.parts.layout(request = request, title = "Search", content = @`
<h1>Search</h1>
<form class="fields" action="/search" role="search">
  <label class="wide">Words, or a "phrase" <input type="search" name="q" value="${view.words()}" required></label>
  <label>Inside a path <input name="in" value="${request.optional("in")}" placeholder="item/title"></label>
  <label>As of <input type="date" name="at" value="${request.optional("at")}"></label>
  <button class="primary">Search</button>
</form>
@template.parts.error(view.hits().error())
@if(!view.words().isEmpty() && view.hits().error() == null)
  <p class="faint">${view.hits().more() ? "The first " : ""}${Wording.count(view.hits().rows().size(), "passage")}.</p>
@endif
@for(JsonNode hit : view.hits().rows())
  !{String url = hit.path("url").asText();}
  <article class="hit">
    <a href="${Links.node(url, hit.path("version").asInt(), hit.path("xid").asLong())}">${url}</a>
    <p>@for(SearchPage.Piece piece : view.pieces(hit.path("snippet").asText()))@if(piece.found())<mark>${piece.text()}</mark>@else${piece.text()}@endif@endfor</p>
    <p class="faint"><code>${hit.path("path").asText()}</code> · since ${Wording.time(hit.path("since"))}</p>
  </article>
@endfor
`)
