package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.source.Folder.Member;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a folder's files as documents, or as dated versions of documents. */
final class FolderFiles {
  private final Path root;
  private final SourceOptions options;

  FolderFiles(Path root, SourceOptions options) {
    this.root = root;
    this.options = options;
  }

  /** The members that are documents. */
  List<Member> select(List<Member> members) throws IOException {
    Selection selection = new Selection(options.include());
    List<Member> taken = new ArrayList<>();
    for (Member member : members) {
      if (selection.takes(member.path(), member::head)) {
        taken.add(member);
      }
    }
    return taken;
  }

  Source open(List<Member> documents) {
    List<DocumentFile> files = new ArrayList<>();
    boolean snapshots = areSnapshots(documents);
    for (Member member : documents) {
      files.add(snapshots ? snapshot(member) : version(member, member.path(), member.modified()));
    }
    if (snapshots || options.url() != null) {
      files.sort(Comparator.comparing(DocumentFile::time));
    }
    return new FileListSource(files, options.maxBytes());
  }

  /**
   * Unless told, they are snapshots if all are dated and they share their names. Dated articles
   * have a name each.
   */
  private boolean areSnapshots(List<Member> documents) {
    if (options.kind() != null) {
      return options.kind() == SourceKind.SNAPSHOTS;
    }
    Set<String> names = new HashSet<>();
    int dated = 0;
    for (Member member : documents) {
      DatedPath path = DatedPath.of(member.path());
      if (path != null) {
        names.add(Selection.withoutGz(path.rest()));
        dated++;
      }
    }
    if (options.url() != null) {
      if (dated == 0 && documents.size() > 1) {
        options.notices().accept("no file has a date in its name; using modification times");
      }
      return dated > 0;
    }
    boolean shared = dated == documents.size() && (names.size() == 1 || names.size() * 2 <= dated);
    if (shared) {
      String what =
          names.size() == 1
              ? options.urlOf(named(names.iterator().next())) + " (--url names it)"
              : names.size() + " documents";
      options
          .notices()
          .accept("reading dated snapshots of " + what + "; --as files keeps them apart");
    }
    return shared;
  }

  private DocumentFile snapshot(Member member) {
    DatedPath path = DatedPath.of(member.path());
    if (path == null) {
      throw new TreeringException(
          member.file()
              + " has no date in its path; name it as in feed-2025-04-03.xml, or choose the"
              + " snapshots with --include");
    }
    return version(member, named(path.rest()), path.time());
  }

  /** Files called by their date alone take the folder's name. */
  private String named(String rest) {
    return rest.isEmpty() || rest.startsWith(".")
        ? root.toAbsolutePath().normalize().getFileName() + rest
        : rest;
  }

  private DocumentFile version(Member member, String path, Instant time) {
    return new DocumentFile(
        options.urlOf(Selection.withoutGz(path)), time, member.file(), member.size(), null);
  }
}
