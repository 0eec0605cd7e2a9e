@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@import dev.treering.query.internal.past.Period
@param DocumentPage view
@param Request request
!{String url = view.timeline().url(); int shown = view.timeline().shown().number(); Outline outline = view.outline();}
@template.parts.layout(request = request, title = url, content = @`
@template.parts.timeline(timeline = view.timeline(), comparing = false)
@if(outline == null)
  <p>The page was gone at this time, so this version has no content.</p>
@else
  <p class="faint">The margin has the version that last touched each line; ● marks this one. Pick a line for its history.</p>
  <div class="outline">
    !{int above = 0;}
    @for(Outline.Line line : outline.lines())
      !{Period touch = view.blame().get(line.xid()); boolean starts = touch != null && touch.version().number() != above;}
      !{above = touch == null ? above : touch.version().number();}
      <div class="${touch != null && touch.version().number() == shown && shown > 1 ? "fresh" : null}" id="${line.xid() > 0 ? "n" + line.xid() : null}">
        <span class="blame">@if(starts)<a href="${Links.changes(url, touch.version().number())}">v${touch.version().number()}<time> ${Wording.time(touch.from()).substring(0, 10)}</time></a>@endif</span>
        <span class="indent">${line.indent()}</span>
        <a href="${line.xid() > 0 ? Links.node(url, shown, line.xid()) : null}"><b>${line.open()}</b>${line.text()}<b>${line.close()}</b></a>
      </div>
    @endfor
  </div>
  @if(outline.start() > 1 || outline.end() < outline.nodes())
    <nav class="bar" aria-label="Parts of the document">
      <span>@if(outline.start() > 1)<a href="${Links.with(request, "from", outline.previous())}">← Previous part</a>@endif</span>
      <span class="faint">Nodes ${outline.start()} to ${outline.end() - 1} of ${outline.nodes() - 1}</span>
      <span>@if(outline.end() < outline.nodes())<a href="${Links.with(request, "from", outline.end())}">Next part →</a>@endif</span>
    </nav>
  @endif
@endif
`)
