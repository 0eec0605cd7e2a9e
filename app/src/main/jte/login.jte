@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@param SignIn.Form view
@param Request request
@template.parts.layout(request = request, title = "Sign in", content = @`
<section class="card small">
  <h1>Sign in</h1>
  <form class="fields" method="post" action="/login">
    <input type="hidden" name="next" value="${view.next()}">
    <label class="wide">Access token <input type="password" name="token" required autofocus autocomplete="current-password"></label>
    <button class="primary">Sign in</button>
  </form>
  @if(view.refused())<p class="error" role="alert">That token is not known, or has been revoked.</p>@endif
  <p class="faint">The server's operator makes one with <code>treering token create NAME</code>.</p>
</section>
`)
