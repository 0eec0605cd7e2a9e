package dev.treering.bench.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/** The yardstick: Woodstox steps through a document's events, and nothing is built from them. */
public final class BareParse {
  private static final XMLInputFactory FACTORY = factory();

  private BareParse() {}

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    return factory;
  }

  /** Opens a reader that loads no DTD and leaves entity references as they are. */
  public static XMLStreamReader open(byte[] document) throws XMLStreamException {
    return FACTORY.createXMLStreamReader(new ByteArrayInputStream(document));
  }

  /** Parses a document, and returns how many events it has. */
  public static int pass(byte[] document) throws XMLStreamException {
    XMLStreamReader reader = open(document);
    int events = 0;
    for (; reader.hasNext(); events++) {
      reader.next();
    }
    reader.close();
    return events;
  }

  /** Parses the named files: the whole process that commands are compared with. */
  public static void main(String[] files) throws IOException, XMLStreamException {
    long events = 0;
    for (String file : files) {
      events += pass(Files.readAllBytes(Path.of(file)));
    }
    System.out.println(events);
  }

  /** Returns the command line that runs {@link #main} on these files. */
  public static List<String> command(List<String> files) throws URISyntaxException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", bareClasspath(), BareParse.class.getName()));
    command.addAll(files);
    return command;
  }

  /** Only what the parse needs, since every further jar would slow the yardstick. */
  private static String bareClasspath() throws URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> type : List.of(BareParse.class, WstxInputFactory.class, XMLStreamReader2.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
