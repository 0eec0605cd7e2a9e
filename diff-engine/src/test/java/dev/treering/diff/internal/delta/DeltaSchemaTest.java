package dev.treering.diff.internal.delta;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.treering.diff.XmlDiff;
import dev.treering.testing.RandomDocuments;
import dev.treering.testing.Seeds;
import dev.treering.testing.SharedData;
import java.io.ByteArrayInputStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

class DeltaSchemaTest {
  @Test
  void theDocumentedSchemaAcceptsEveryDelta() throws SAXException {
    Validator validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(SharedData.projectRoot().resolve("docs/delta.xsd").toFile())
            .newValidator();
    Seeds.each(
        200,
        seed -> {
          RandomDocuments document = new RandomDocuments(seed);
          byte[] old = document.bytes();
          byte[] next = (seed % 3 == 0 ? document.respell() : document).edit(8).bytes();
          var delta = new ByteArrayInputStream(XmlDiff.compare(old, next).delta().toXml());
          assertThatCode(() -> validator.validate(new StreamSource(delta)))
              .doesNotThrowAnyException();
        });
  }
}
