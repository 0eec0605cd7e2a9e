@import dev.treering.app.internal.api.Request
@import dev.treering.app.internal.web.*
@param QueryPage view
@param Request request
@template.parts.layout(request = request, title = "Query", content = @`
<h1>Query</h1>
<form class="fields" action="/query">
  <label class="whole">XQuery 3.1 (Ctrl+Enter runs it)
    <textarea name="q" rows="5" required spellcheck="false" placeholder="//product[price &lt; 100]/name/string()">${request.optional("q")}</textarea>
  </label>
  <label class="wide">On a document, or a pattern of them <input name="url" value="${request.optional("url")}" placeholder="https://shop.example/*"></label>
  <label>As of <input type="date" name="at" value="${request.optional("at")}"></label>
  <button class="primary">Run</button>
</form>
@template.parts.error(view.error())
@if(view.output() != null)
  @if(view.output().isEmpty())<p>The result is empty.</p>@else<pre id="result">${view.output()}</pre>@endif
  @if(view.more())<p class="faint">This is the start of the result. <code>treering query</code> prints all of it.</p>@endif
@endif
`)
