@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@param ComparePage view
@param Request request
!{String url = view.timeline().url(); int from = view.from().number(); int to = view.timeline().shown().number();}
@template.parts.layout(request = request, title = "Changes to " + url, content = @`
@template.parts.timeline(timeline = view.timeline(), comparing = true)
<div class="bar">
  <form class="fields span" action="/compare">
    <input type="hidden" name="url" value="${url}">
    <label>From <input name="from" value="${from}" title="A version or a date" required></label>
    <label>to <input name="to" value="${to}" title="A version or a date" required></label>
    <input type="hidden" name="view" value="${request.optional("view")}">
    <button>Compare</button>
  </form>
  <nav class="tabs" aria-label="Layout">
    @for(ComparePage.Layout layout : ComparePage.LAYOUTS)
      <a href="${Links.with(request, "view", layout.name())}" aria-current="${layout.name().equals(view.layout()) ? "page" : null}">${layout.label()}</a>
    @endfor
  </nav>
</div>
@if(view.changes() == 0)
  <p>${from == to ? "There is no other version to compare with here." : "The two versions mean the same: only spelling or ignored nodes differ."}</p>
@else
  <p class="faint">${Wording.count(view.changes(), "change")} from version ${from} (${Wording.time(view.from().time())}) to version ${to}.
    @if(!view.layout().equals("reading")) Pick a line for its history.@endif</p>
  <div id="diff" data-url="${url}" data-from="${from}" data-to="${to}">$unsafe{view.html()}</div>
@endif
`)
