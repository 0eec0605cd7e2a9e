package dev.treering.diff.internal.delta;

import dev.treering.diff.DeltaException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A Jazzer target for both forms; which one it explores depends on the corpus. Whatever is done
 * with a delta that was read ends in a result or a {@link DeltaException}.
 */
public final class DeltaFuzzer {
  private static final byte[] DOCUMENT = "<a>text</a>".repeat(400).getBytes(StandardCharsets.UTF_8);

  private DeltaFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] input) {
    CompletedDelta delta;
    try {
      delta = CompletedDelta.read(input);
    } catch (DeltaException refused) {
      return;
    }
    // Only a few inputs pass the checksum, so the script is also applied without it.
    attempt(() -> delta.to().encode(delta.bytes().forward().apply(delta.from().decode(DOCUMENT))));
    attempt(() -> delta.invert().bytes().forward().apply(DOCUMENT));
    attempt(() -> delta.compose(delta.invert()).toXml());
    attempt(() -> Composition.of(delta.operations(), delta.operations()));
    attempt(() -> CompletedDelta.read(delta.toXml()));
    attempt(
        () -> {
          byte[] inserted = CompletedDelta.read(delta.toBinary()).bytes().forward().literals();
          if (!Arrays.equals(inserted, delta.bytes().forward().literals())) {
            throw new AssertionError("the binary form lost bytes");
          }
        });
  }

  private static void attempt(Runnable use) {
    try {
      use.run();
    } catch (DeltaException refused) {
      // A clear refusal is as good as a result.
    }
  }
}
