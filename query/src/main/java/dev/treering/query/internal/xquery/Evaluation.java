package dev.treering.query.internal.xquery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.query.QueryException;
import dev.treering.query.QueryException.Problem;
import dev.treering.query.ResultFormat;
import dev.treering.query.internal.results.Results;
import dev.treering.query.internal.saxon.ConfinedSaxon;
import dev.treering.query.internal.worker.Message;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.query.DynamicQueryContext;
import net.sf.saxon.query.XQueryExpression;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** One job: compiles a query, runs it on each document in its scope, and streams the results. */
final class Evaluation {
  private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Channel channel;
  private final Message job;
  private final Processor processor = ConfinedSaxon.newProcessor();
  private final Library library;
  private final String scope;
  private long count;
  private long lastFlush = System.nanoTime() - FLUSH_NANOS;

  Evaluation(Channel channel, Message job) {
    this.channel = channel;
    this.job = job;
    this.scope = job.kind() == Message.Kind.RUN ? job.text(1) : "";
    this.library = new Library(channel, processor.getUnderlyingConfiguration());
    new DocumentFunctions(channel, library, scope.isEmpty() ? "*" : scope)
        .definitions()
        .forEach(processor::registerExtensionFunction);
    new NodeFunctions(channel, library).definitions().forEach(processor::registerExtensionFunction);
  }

  void run() {
    try {
      XQueryExpression query = compile();
      if (job.kind() == Message.Kind.RUN) {
        runInScope(query);
      }
    } catch (XPathException e) {
      throw QueryErrors.explain(e, !scope.isEmpty());
    } catch (UncheckedXPathException e) {
      throw QueryErrors.explain(e.getXPathException(), !scope.isEmpty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private XQueryExpression compile() throws XPathException {
    XQueryCompiler compiler = ConfinedSaxon.xqueryCompiler(processor);
    // Without a base of its own, a query would be told the working directory.
    compiler.setBaseURI(URI.create("treering:/query"));
    try {
      return compiler.compile(job.text(0)).getUnderlyingCompiledQuery();
    } catch (SaxonApiException e) {
      throw XPathException.makeXPathException(e);
    }
  }

  private void runInScope(XQueryExpression query) throws XPathException, IOException {
    ResultStream bytes = new ResultStream(channel, Long.parseLong(job.text(4)));
    // Closing sends what is still buffered, so the results before an error are delivered too.
    try (Writer out = new OutputStreamWriter(bytes, UTF_8)) {
      Results results = Results.of(ResultFormat.valueOf(job.text(2)), out);
      if (scope.isEmpty() || (scope.contains("*") && !query.usesContextItem())) {
        runOnce(query, null, results, out);
      } else {
        SequenceIterator documents = library.documents(scope, "");
        for (Item document = documents.next(); document != null; document = documents.next()) {
          runOnce(query, document, results, out);
        }
      }
      results.finish();
    } finally {
      bytes.flush();
    }
  }

  private void runOnce(XQueryExpression query, @Nullable Item document, Results results, Writer out)
      throws XPathException, IOException {
    DynamicQueryContext context = new DynamicQueryContext(processor.getUnderlyingConfiguration());
    context.setErrorReporter(error -> {});
    if (document != null) {
      context.setContextItem(document);
    }
    long limit = Long.parseLong(job.text(3));
    SequenceIterator items = query.iterator(context);
    for (Item item = items.next(); item != null; item = items.next()) {
      if (++count > limit) {
        throw new QueryException(
            Problem.LIMIT, "the query was stopped at its limit of " + limit + " results");
      }
      results.add(item);
      if (System.nanoTime() - lastFlush >= FLUSH_NANOS) {
        out.flush();
        lastFlush = System.nanoTime();
      }
    }
  }
}
