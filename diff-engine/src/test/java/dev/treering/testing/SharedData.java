package dev.treering.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Outside test data, kept in {@code shared/} beside the checkout and unpacked on first use. */
public final class SharedData {
  private SharedData() {}

  /** The folder of real document histories, which holds {@code manifest.tsv}. */
  public static Path histories() {
    return unpacked("histories");
  }

  /** The folder of the W3C conformance suite, which holds {@code xmlconf.xml}. */
  public static Path xmlconf() {
    return unpacked("xmlconf");
  }

  /** The root of the checkout. */
  public static Path projectRoot() {
    Path folder = Path.of(System.getProperty("treering.root", "")).toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("diff-engine"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static synchronized Path unpacked(String name) {
    Path folder = projectRoot().resolve("target/shared").resolve(name);
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path archive = projectRoot().resolveSibling("shared").resolve(name + ".tar.xz");
    if (!Files.isRegularFile(archive)) {
      return Tools.missing(archive + " is not there");
    }
    try {
      // Unpacked aside and then moved, so that an interrupted run leaves no half of a folder.
      Path staging = Files.createTempDirectory(Files.createDirectories(folder.getParent()), name);
      Process tar =
          new ProcessBuilder(Tools.require("tar").toString(), "xJf", archive.toString())
              .directory(staging.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(tar.getInputStream().readAllBytes());
      if (tar.onExit().join().exitValue() != 0) {
        throw new IOException("cannot unpack " + archive + ": " + output);
      }
      Files.move(staging.resolve(name), folder, StandardCopyOption.ATOMIC_MOVE);
      Files.delete(staging);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
