package dev.treering.diff.internal.read;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.dtd.DTDAttribute;
import com.ctc.wstx.dtd.DTDElement;
import com.ctc.wstx.dtd.DTDSubset;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.sr.StreamReaderImpl;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.treering.diff.BadDocumentException;
import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.Faults;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.validation.ValidationContext;
import org.jspecify.annotations.Nullable;

/** Reads a DOCTYPE with Woodstox. Whatever it names outside the document reads as empty. */
final class DtdReader {
  private static final WstxInputFactory WOODSTOX = new WstxInputFactory();

  static {
    XMLResolver nothing = (publicId, systemId, base, name) -> new StringReader("");
    WOODSTOX.setProperty(WstxInputProperties.P_DTD_RESOLVER, nothing);
    WOODSTOX.setProperty(WstxInputProperties.P_ENTITY_RESOLVER, nothing);
    WOODSTOX.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
    WOODSTOX.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, true);
    WOODSTOX.setProperty(XMLInputFactory.SUPPORT_DTD, true);
  }

  private DtdReader() {}

  /** Returns {@code known} with the declarations of the DOCTYPE in a range of the text. */
  static Dtd read(byte[] text, int from, int to, Dtd known, Faults faults) {
    String declaration = known.xml11() ? "<?xml version='1.1'?>" : "";
    int afterKeyword = from + "<!DOCTYPE".length();
    String doctype = new String(text, afterKeyword, to - afterKeyword, StandardCharsets.UTF_8);
    try {
      XMLStreamReader2 reader =
          (XMLStreamReader2)
              WOODSTOX.createXMLStreamReader(
                  new StringReader(declaration + "<!DOCTYPE" + doctype + "<r/>"));
      try {
        reader.next();
        if (!(reader.getDTDInfo().getProcessedDTD() instanceof DTDSubset subset)) {
          return known;
        }
        return new Dtd(
            entities(subset),
            attributes(subset, ((StreamReaderImpl) reader).getInputElementStack()),
            known.incomplete(),
            known.xml11());
      } finally {
        reader.close();
      }
    } catch (XMLStreamException | RuntimeException e) {
      // Woodstox reports some faults lazily, as unchecked exceptions.
      throw refusal(e, from, faults);
    }
  }

  private static BadDocumentException refusal(Exception cause, int at, Faults faults) {
    String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return message.startsWith("Maximum ")
        ? faults.tooLarge("the DOCTYPE is too large: " + message, at)
        : faults.illFormed(message + ", in the DOCTYPE", at);
  }

  private static Map<String, Dtd.Entity> entities(DTDSubset subset) {
    Map<String, Dtd.Entity> entities = new HashMap<>();
    for (EntityDecl entity : subset.getGeneralEntityList()) {
      String replacement = entity.isExternal() ? null : entity.getReplacementText();
      entities.put(entity.getName(), new Dtd.Entity(replacement, entity.isParsed()));
    }
    return entities;
  }

  private static Map<String, List<Dtd.DeclaredAttribute>> attributes(
      DTDSubset subset, ValidationContext context) throws XMLStreamException {
    Map<String, List<Dtd.DeclaredAttribute>> byElement = new HashMap<>();
    if (subset.getElementMap() == null) {
      return byElement;
    }
    for (DTDElement element : subset.getElementMap().values()) {
      List<Dtd.DeclaredAttribute> declared = new ArrayList<>();
      if (element.getAttributes() != null) {
        for (DTDAttribute attribute : element.getAttributes().values()) {
          int type = attribute.getValueType();
          String value = defaultOf(attribute, context);
          if (value != null || type != DTDAttribute.TYPE_CDATA) {
            declared.add(
                new Dtd.DeclaredAttribute(
                    attribute.getName().toString(),
                    value,
                    type != DTDAttribute.TYPE_CDATA,
                    type == DTDAttribute.TYPE_ID));
          }
        }
      }
      if (!declared.isEmpty()) {
        declared.sort(Comparator.comparing(Dtd.DeclaredAttribute::name));
        byElement.put(element.getName().toString(), declared);
      }
    }
    return byElement;
  }

  private static @Nullable String defaultOf(DTDAttribute attribute, ValidationContext context)
      throws XMLStreamException {
    return attribute.hasDefaultValue() ? attribute.getDefaultValue(context, null) : null;
  }
}
