package dev.treering.query.internal.saxon;

import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.UnprefixedElementMatchingPolicy;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XQueryCompiler;

/** Makes processors and compilers that cannot read files, the network, the environment or Java. */
public final class ConfinedSaxon {
  /** The namespace of the predeclared {@code tr} prefix. */
  public static final String NAMESPACE = "urn:treering:functions";

  static final String PREFIX = "tr";

  private ConfinedSaxon() {}

  /** A thread-safe processor with {@code tr:number()} registered. */
  public static Processor newProcessor() {
    ConfinedConfiguration configuration = new ConfinedConfiguration();
    Processor processor = new Processor(configuration);
    configuration.setProcessor(processor);
    processor.registerExtensionFunction(NumberFunction.definition());
    return processor;
  }

  /** An XPath 3.1 compiler with Treering's name matching. */
  public static XPathCompiler xpathCompiler(Processor processor) {
    XPathCompiler compiler = processor.newXPathCompiler();
    compiler.declareNamespace(PREFIX, NAMESPACE);
    for (String prefix : new String[] {"math", "map", "array"}) {
      compiler.declareNamespace(prefix, "http://www.w3.org/2005/xpath-functions/" + prefix);
    }
    compiler.declareNamespace("fn", "http://www.w3.org/2005/xpath-functions");
    compiler.setUnprefixedElementMatchingPolicy(UnprefixedElementMatchingPolicy.ANY_NAMESPACE);
    return compiler;
  }

  /** An XQuery 3.1 compiler with Treering's name matching. */
  public static XQueryCompiler xqueryCompiler(Processor processor) {
    XQueryCompiler compiler = processor.newXQueryCompiler();
    compiler.declareNamespace(PREFIX, NAMESPACE);
    compiler.declareNamespace("output", "http://www.w3.org/2010/xslt-xquery-serialization");
    compiler.setErrorReporter(error -> {});
    compiler.setUnprefixedElementMatchingPolicy(UnprefixedElementMatchingPolicy.ANY_NAMESPACE);
    return compiler;
  }
}
