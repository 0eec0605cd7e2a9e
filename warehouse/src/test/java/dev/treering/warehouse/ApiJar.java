package dev.treering.warehouse;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** Public classes without their code or hidden members: all that japicmp needs of a release. */
record ApiJar(SortedMap<String, ClassFile> classes) {
  /** Fixed, so that the same API always gives the same file. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The API of this build, whose modules are on the class path as folders or as jars. */
  static ApiJar current() throws IOException {
    ApiJar api = new ApiJar(new TreeMap<>());
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (path.endsWith("classes") && Files.isDirectory(path)) {
        api.addAll(path);
      } else if (path.getFileName().toString().matches("treering-.*(?<!-tests)\\.jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          api.addAll(jar.getPath("/"));
        }
      }
    }
    return api;
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, ClassFile> type : classes.entrySet()) {
        ZipEntry entry = new ZipEntry(type.getKey().replace('.', '/') + ".class");
        entry.setTimeLocal(NO_TIME);
        jar.putNextEntry(entry);
        type.getValue().write(new DataOutputStream(jar));
      }
    }
    return bytes.toByteArray();
  }

  private void addAll(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
          add(new ClassFile(in));
        }
      }
    }
  }

  private void add(ClassFile type) {
    if (isVisible(type.getAccessFlags()) && !type.getName().contains(".internal.")) {
      type.getFields().removeIf(field -> !isVisible(field.getAccessFlags()));
      type.getMethods().removeIf(method -> !isVisible(method.getAccessFlags()));
      type.getMethods().forEach(MethodInfo::removeCodeAttribute);
      classes.put(type.getName(), type);
    }
  }

  private static boolean isVisible(int access) {
    return AccessFlag.isPublic(access) || AccessFlag.isProtected(access);
  }
}
