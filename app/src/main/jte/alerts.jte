@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@import dev.treering.alerter.Alert
@param AlertsPage view
@param Request request
@template.parts.layout(request = request, title = "Alerts", content = @`
<div class="bar">
  <h1>Alerts@if(view.subscription() != null) for ${view.subscription()}@endif</h1>
  <p><span id="live" role="status" data-stream="${view.stream()}"></span> <a href="${view.feed()}">Atom feed</a></p>
</div>
<div id="alerts">
  @for(Alert alert : view.alerts())
    @template.parts.alert(alert = alert)
  @else
    <p>None yet. An alert appears here as soon as a new version matches <a href="/subscriptions">a subscription</a>.</p>
  @endfor
</div>
`)
