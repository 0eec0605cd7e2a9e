@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@import dev.treering.app.internal.cli.Sizes
@import dev.treering.store.internal.journal.Rejection
@param RejectedPage view
@param Request request
@template.parts.layout(request = request, title = "Rejected", content = @`
<h1>Rejected</h1>
<p class="faint">Records that were set aside instead of becoming versions, newest first. Their bytes are kept.</p>
@for(Rejection rejection : view.rejections())
  <article class="hit">
    <p class="bar">
      <strong>${rejection.url().isEmpty() ? "(no URL)" : rejection.url()}</strong>
      <span class="faint"><a href="/api/rejected/${rejection.sequence()}" download="rejected-${rejection.sequence()}.txt">Download (${Sizes.format(rejection.bytes())})</a> · <time>${Wording.time(rejection.time())}</time></span>
    </p>
    <p>${Wording.sentence(rejection.cause())}</p>
  </article>
@else
  <p>Nothing has been set aside.</p>
@endfor
@if(view.older() != null)<p><a rel="next" href="${Links.with(request, "before", view.older())}">Older →</a></p>@endif
`)
