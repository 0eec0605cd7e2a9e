package dev.treering.store.internal.kv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordTest {
  private final byte[] value =
      new RecordWriter()
          .number(Long.MIN_VALUE)
          .number(128)
          .text(null)
          .texts(List.of("", "é😀"))
          .bytes(new byte[200])
          .seal();

  @Test
  void fieldsComeBackAsWritten() {
    RecordReader in = new RecordReader(value);
    assertThat(in.number()).isEqualTo(Long.MIN_VALUE);
    assertThat(in.integer()).isEqualTo(128);
    assertThat(in.optionalText()).isNull();
    assertThat(in.texts()).containsExactly("", "é😀");
    assertThat(in.bytes()).hasSize(200);
    assertThat(in.hasMore()).isFalse();
    assertThatThrownBy(in::number).isInstanceOf(DamagedStoreException.class);
  }

  @Test
  void everyFlippedOrMissingByteIsCaught() {
    for (int i = 0; i < value.length; i++) {
      byte[] flipped = value.clone();
      flipped[i] ^= 0x10;
      byte[] cut = Arrays.copyOf(value, i);
      assertThatThrownBy(() -> new RecordReader(flipped)).isInstanceOf(DamagedStoreException.class);
      assertThatThrownBy(() -> new RecordReader(cut)).isInstanceOf(DamagedStoreException.class);
    }
  }
}
