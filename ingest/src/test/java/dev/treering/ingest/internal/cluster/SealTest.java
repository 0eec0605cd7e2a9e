package dev.treering.ingest.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SealTest {
  @Test
  void aMessageOpensOnlyWithItsSecretForItsQuestionAndUnchanged() {
    byte[] question = {1, 2};
    byte[] sealed = new Seal("ours").close(question, new byte[] {3});

    assertThat(new Seal("ours").open(question, sealed)).containsExactly(3);
    assertThat(new Seal("theirs").open(question, sealed)).isNull();
    assertThat(new Seal("ours").open(new byte[] {1, 3}, sealed)).isNull();
    assertThat(new Seal("ours").open(question, new byte[0])).isNull();
    sealed[sealed.length - 1]++;
    assertThat(new Seal("ours").open(question, sealed)).isNull();
  }
}
