package dev.treering.diff.internal.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.internal.tree.DocumentKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentKindsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HTML | text/html; charset=utf-8 | <p>soup
          HTML | text/html                | <?xml version="1.0"?><html><p>soup
          XML  | text/html                | <?xml version="1.0"?><rates/>
          XML  | text/html                | <rss><channel>
          XML  | application/xhtml+xml    | <!DOCTYPE html><html/>
          HTML |                          | <!-- saved --> <!doctype HTML><p>soup
          HTML | text/plain               | <HTML lang=en>
          HTML |                          | <!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml">
          XML  |                          | <html xmlns="http://www.w3.org/1999/xhtml"/>
          XML  |                          | <?xml version="1.0"?><!DOCTYPE html><html/>
          XML  |                          | <htmlish><p>broken
          XML  |                          | <!-- never closed
          """)
  void contentTypeDecidesThenDoctypeOrRoot(DocumentKind kind, String contentType, String body) {
    assertThat(DocumentKinds.of(body.getBytes(UTF_8), contentType)).isEqualTo(kind);
    assertThat(DocumentKinds.of(body.getBytes(UTF_16), contentType)).isEqualTo(kind);
  }
}
