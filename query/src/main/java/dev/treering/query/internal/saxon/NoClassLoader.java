package dev.treering.query.internal.saxon;

import java.io.InputStream;
import net.sf.saxon.lib.IDynamicLoader;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Refuses the Java classes that a collation URI or a serialization method can name. */
final class NoClassLoader implements IDynamicLoader {
  @Override
  public void setClassLoader(ClassLoader loader) {}

  @Override
  public Class<?> getClass(String name, Logger trace, ClassLoader loader) throws XPathException {
    throw refusal(name);
  }

  @Override
  public Object getInstance(String name, ClassLoader loader) throws XPathException {
    throw refusal(name);
  }

  @Override
  public Object getInstance(String name, Logger trace, ClassLoader loader) throws XPathException {
    throw refusal(name);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    return null;
  }

  private static XPathException refusal(String name) {
    return ConfinedConfiguration.refusal("the Java class " + name);
  }
}
