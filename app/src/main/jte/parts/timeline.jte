@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@import dev.treering.app.internal.cli.Sizes
@import dev.treering.store.internal.documents.VersionRecord
@import java.util.List
@param VersionStrip timeline
@param boolean comparing
!{String url = timeline.url(); VersionRecord shown = timeline.shown(); List<VersionRecord> nearby = timeline.nearby().versions();}
<h1 class="url">${url}</h1>
<section class="card" aria-label="Timeline">
  <div class="bar">
    <p><strong>Version ${shown.number()}</strong> · <time>${Wording.time(shown.time())}</time> · ${Wording.summary(shown)}@if(!shown.gone()) · ${Sizes.format(shown.bytes())}@endif</p>
    <nav class="tabs" aria-label="Versions">
      @if(timeline.earlier() != null)<a rel="prev" data-key="[" title="Key: [" href="${timeline.link(timeline.earlier(), comparing)}">← Earlier</a>@endif
      @if(timeline.later() != null)<a rel="next" data-key="]" title="Key: ]" href="${timeline.link(timeline.later(), comparing)}">Later →</a>@endif
    </nav>
  </div>
  <%-- For the pointer. The list below has the same links for the keyboard. --%>
  <svg class="strip" viewBox="0 0 ${nearby.size() * 10} ${Activity.HEIGHT + 5}" preserveAspectRatio="none" aria-hidden="true">
    @for(int i = 0; i < nearby.size(); i++)
      !{VersionRecord version = nearby.get(i); int height = timeline.nearby().height(version);}
      <a href="${timeline.link(version, comparing)}" tabindex="-1" class="${version.equals(shown) ? "shown" : null}">
        <title>Version ${version.number()}, ${Wording.time(version.time())}: ${Wording.summary(version)}</title>
        <rect class="area" x="${i * 10}" width="10" height="${Activity.HEIGHT + 5}"/>
        <rect x="${i * 10 + 1}" y="${Activity.HEIGHT - height}" width="8" height="${height}"/>
        @if(version.equals(shown))<rect x="${i * 10}" y="${Activity.HEIGHT + 2}" width="10" height="3"/>@endif
      </a>
    @endfor
  </svg>
  <div class="ends faint"><time>${Wording.time(nearby.get(0).time())}</time><time>${Wording.time(nearby.get(nearby.size() - 1).time())}</time></div>
  <details>
    <summary>Go to a version or a date (${Wording.count(timeline.versions(), "version")})</summary>
    <div class="fields">
      <form class="fields" action="/document">
        <input type="hidden" name="url" value="${url}">
        <label>Version <input type="number" name="version" min="1" value="${shown.number()}" required></label>
        <button>Go</button>
      </form>
      <form class="fields" action="/document">
        <input type="hidden" name="url" value="${url}">
        <label>As of <input type="date" name="at" required></label>
        <button>Go</button>
      </form>
    </div>
    <ul class="rows">
      @for(VersionRecord version : nearby)
        <li>
          <a href="${timeline.link(version, comparing)}">Version ${version.number()}</a>
          <span class="grow">${Wording.summary(version)}</span>
          <span class="faint">${version.gone() ? "" : Sizes.format(version.bytes())}</span>
          <time class="faint">${Wording.time(version.time())}</time>
        </li>
      @endfor
    </ul>
  </details>
</section>
@if(!shown.gone())
  <nav class="tabs" aria-label="Views">
    <a href="${Links.version(url, shown.number())}" aria-current="${comparing ? null : "page"}">Content</a>
    <a href="${Links.changes(url, shown.number())}" aria-current="${comparing ? "page" : null}">Changes</a>
    <a href="${Links.content(url, shown.number())}">Raw</a>
    <a href="${Request.get("/query").with("url", url).target()}">Query</a>
  </nav>
@endif
