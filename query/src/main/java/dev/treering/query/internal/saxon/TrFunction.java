package dev.treering.query.internal.saxon;

import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.SequenceType;

/** A function in the {@code tr} namespace: a signature and a body. */
public final class TrFunction extends ExtensionFunctionDefinition {
  /** What a function does. Optional arguments that were left out are not in the array. */
  public interface Body {
    Sequence call(Sequence[] arguments) throws XPathException;
  }

  private final String local;
  private final int required;
  private final SequenceType result;
  private final SequenceType[] parameters;
  private final Body body;

  /** A function whose first {@code required} parameters must be given. */
  public TrFunction(
      String local, Body body, SequenceType result, int required, SequenceType... parameters) {
    this.local = local;
    this.body = body;
    this.result = result;
    this.required = required;
    this.parameters = parameters.clone();
  }

  /** The name {@code tr:local}. */
  public static StructuredQName name(String local) {
    return new StructuredQName(ConfinedSaxon.PREFIX, ConfinedSaxon.NAMESPACE, local);
  }

  @Override
  public StructuredQName getFunctionQName() {
    return name(local);
  }

  @Override
  public int getMinimumNumberOfArguments() {
    return required;
  }

  @Override
  public int getMaximumNumberOfArguments() {
    return parameters.length;
  }

  @Override
  public SequenceType[] getArgumentTypes() {
    return parameters.clone();
  }

  @Override
  public SequenceType getResultType(SequenceType[] supplied) {
    return result;
  }

  @Override
  public boolean trustResultType() {
    return true;
  }

  @Override
  public ExtensionFunctionCall makeCallExpression() {
    return new ExtensionFunctionCall() {
      @Override
      public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
        return body.call(arguments);
      }
    };
  }
}
