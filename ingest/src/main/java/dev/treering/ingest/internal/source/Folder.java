package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The files under a folder in the order of their paths, hidden ones aside. */
final class Folder {
  private Folder() {}

  /** A file, and its path from the folder with slashes between the parts. */
  record Member(Path file, String path, long size, Instant modified) {
    byte[] head() throws IOException {
      try (InputStream in = Files.newInputStream(file)) {
        return in.readNBytes(Selection.HEAD);
      } catch (IOException e) {
        throw DocumentFile.unreadable(file, e);
      }
    }
  }

  /** The members of a folder; a file is its own only member. */
  static List<Member> list(Path root) throws IOException {
    List<Member> members = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(root, folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(root, file)) {
              Path inside = file.equals(root) ? file.getFileName() : root.relativize(file);
              String path = inside.toString().replace(file.getFileSystem().getSeparator(), "/");
              Instant modified = attributes.lastModifiedTime().toInstant();
              members.add(
                  new Member(
                      file, path, attributes.size(), modified.truncatedTo(ChronoUnit.MILLIS)));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (failure instanceof FileSystemLoopException || isHidden(root, file)) {
              return FileVisitResult.CONTINUE;
            }
            throw DocumentFile.unreadable(file, failure);
          }
        });
    if (members.isEmpty()) {
      throw new TreeringException("there are no files in " + root);
    }
    members.sort(Comparator.comparing(Member::path));
    return members;
  }

  private static boolean isHidden(Path root, Path path) {
    return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
  }
}
