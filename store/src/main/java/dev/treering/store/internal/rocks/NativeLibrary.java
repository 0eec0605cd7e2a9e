package dev.treering.store.internal.rocks;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.JarEntry;
import org.rocksdb.RocksDB;
import org.rocksdb.util.Environment;

/**
 * Loads RocksDB's native code from the user's cache folder. Left to itself, RocksDB inflates 15 MB
 * into a temporary file at every start, and leaves it behind after a crash.
 */
final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      RocksDB.loadLibrary(List.of(cachedFolder().toString()));
    } catch (IOException | UnsatisfiedLinkError noUsableCache) {
      RocksDB.loadLibrary();
    }
    loaded = true;
  }

  private static Path cachedFolder() throws IOException {
    URL resource = RocksDB.class.getResource("/" + Environment.getJniLibraryFileName("rocksdb"));
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
      throw new IOException("RocksDB's native library is not in a jar");
    }
    JarEntry entry = jar.getJarEntry();
    Path folder = cacheHome().resolve("treering/rocksdb-" + Long.toHexString(entry.getCrc()));
    // RocksDB.loadLibrary(List) looks for this name, which is not the one in the jar.
    Path library = folder.resolve(Environment.getJniLibraryFileName("rocksdbjni"));
    if (!Files.isRegularFile(library) || Files.size(library) != entry.getSize()) {
      extract(jar, Files.createDirectories(folder), library);
    }
    return folder;
  }

  private static void extract(JarURLConnection jar, Path folder, Path library) throws IOException {
    Path partial = Files.createTempFile(folder, "partial", null);
    try (InputStream in = jar.getInputStream();
        FileChannel out = FileChannel.open(partial, StandardOpenOption.WRITE)) {
      in.transferTo(Channels.newOutputStream(out));
      out.force(true);
      Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Path cacheHome() throws IOException {
    String named = System.getenv("XDG_CACHE_HOME");
    Path home =
        named == null || named.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(named);
    if (!home.isAbsolute()) {
      throw new IOException("this user has no home folder");
    }
    return home;
  }
}
