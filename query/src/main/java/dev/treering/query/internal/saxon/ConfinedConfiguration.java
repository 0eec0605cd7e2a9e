package dev.treering.query.internal.saxon;

import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.functions.FunctionLibraryList;
import net.sf.saxon.functions.MathFunctionSet;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.ma.arrays.ArrayFunctionSet;
import net.sf.saxon.ma.map.MapFunctionSet;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** A Saxon configuration with every way out of the process closed. */
final class ConfinedConfiguration extends Configuration {
  private final ConfinedFunctions functions = new ConfinedFunctions(this);

  ConfinedConfiguration() {
    // A resolver that returns null hands the request on to Saxon's own, so each of these throws.
    setResourceResolver(
        request -> {
          throw refusal(request.uri);
        });
    setUnparsedTextURIResolver(
        (uri, encoding, configuration) -> {
          throw refusal(uri);
        });
    setCollectionFinder(
        (context, uri) -> {
          throw refusal(uri);
        });
    setModuleURIResolver(
        (module, base, locations) -> {
          throw refusal("the module " + module);
        });
    setDynamicLoader(new NoClassLoader());
    // This hides the environment from Saxon. Functions registered by Treering are not affected.
    setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
    setErrorReporterFactory(configuration -> error -> {});
    setLogger(
        new Logger() {
          @Override
          public void println(String message, int severity) {
            // Errors arrive as exceptions, and trace() must not write to the server's log.
          }
        });
  }

  static XPathException refusal(Object what) {
    return new XPathException(
        "a query reads only stored documents, so it cannot load " + what, "FODC0002");
  }

  @Override
  public BuiltInFunctionSet getXPathFunctionSet(int version) {
    return functions;
  }

  /** The standard libraries, without Saxon's own extensions, some of which read files. */
  @Override
  protected FunctionLibraryList makeBuiltInExtensionLibraryList(int version) {
    FunctionLibraryList libraries = new FunctionLibraryList();
    libraries.addFunctionLibrary(MathFunctionSet.getInstance());
    libraries.addFunctionLibrary(MapFunctionSet.getInstance(version));
    libraries.addFunctionLibrary(ArrayFunctionSet.getInstance(version));
    return libraries;
  }

  @Override
  public XPathParser newExpressionParser(String language, boolean updating, StaticContext env)
      throws XPathException {
    if (language.equals("XP")) {
      return new NameMatching.ForXpath(env);
    }
    return language.equals("XQ") && !updating
        ? new NameMatching.ForXquery(env)
        : super.newExpressionParser(language, updating, env);
  }

  /** The parser behind {@code parse-xml()}: the JDK's own, with nothing external loaded. */
  @Override
  public XMLReader getSourceParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be confined", e);
    }
  }

  @Override
  public synchronized void reuseSourceParser(XMLReader parser) {
    // Never pooled: Saxon returns parsers that it made itself, and those are not confined.
  }
}
