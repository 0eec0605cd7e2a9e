package dev.treering.ingest.internal.source;

import java.util.List;

/** The versions that a manifest or a folder lists, read one file at a time. */
record FileListSource(List<DocumentFile> files, int maxBytes) implements Source {
  @Override
  public long size() {
    return files.size();
  }

  @Override
  public void read(Sink sink) {
    long position = 0;
    for (DocumentFile file : files) {
      sink.accept(file.read(maxBytes));
      sink.reached(++position);
    }
  }
}
