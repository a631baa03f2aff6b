package org.perch.launcher;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Makes the class-data archive, from which the JVM maps classes instead of parsing and verifying
 * them. The launch script runs it wherever the cache has no file {@code trained}, and uses {@code
 * classes.jsa} and the two jars beside it wherever that archive exists.
 */
public final class ClassArchive {
  private static final String TRAINED = "trained";
  private static final String ARCHIVE = "classes.jsa";
  private static final int PATIENCE_SECONDS = 120;

  private ClassArchive() {}

  /** Trains the archive, unless another process is at it. A failure only costs speed. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Installation installation = Installation.current();
    Path cache = Cache.of(installation).folder();
    try (Lease lease = Lease.tryTake(cache.resolve("training"))) {
      if (lease != null && !Files.exists(cache.resolve(TRAINED))) {
        copyUnsigned(installation.jar("org.eclipse.osgi"), cache.resolve("equinox.jar"), lease);
        copyUnsigned(installation.jar("org.perch.launcher"), cache.resolve("launcher.jar"), lease);
        train(installation, cache, lease.folder());
        Files.writeString(cache.resolve(TRAINED), thisJvm());
      }
    }
  }

  /** An archive fits only the JVM that made it. After an update, the next start makes another. */
  static void discardIfStale(Cache cache) throws IOException {
    Path trained = cache.folder().resolve(TRAINED);
    if (Files.exists(trained) && !Files.readString(trained).equals(thisJvm())) {
      Files.deleteIfExists(cache.folder().resolve(ARCHIVE));
      Files.deleteIfExists(trained);
    }
  }

  private static String thisJvm() {
    return System.getProperty("java.home") + " " + System.getProperty("java.vm.version");
  }

  /** Solves the example, from a scenario and a table, so that both readers are in the archive. */
  private static void train(Installation installation, Path cache, Path scratch)
      throws IOException, InterruptedException {
    Path example = installation.home().resolve("examples/sardinia");
    Path draft = scratch.resolve(ARCHIVE);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home", ""), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-XX:ArchiveClassesAtExit=" + draft,
            "-Dperch.dropins=",
            "-cp",
            cache.resolve("equinox.jar") + File.pathSeparator + cache.resolve("launcher.jar"),
            Main.class.getName()));
    command.addAll(
        List.of(
            "solve",
            example.resolve("sardinia.perch").toString(),
            "--hubs",
            example.resolve("hubs.csv").toString(),
            "--radius",
            "13",
            "--theta",
            "0.5",
            "--time-limit",
            "3",
            "--out",
            scratch.resolve("plan").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile());
    builder.environment().remove("PERCH_PLUGINS");
    Process run = builder.start();
    if (run.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        && run.exitValue() == 0
        && Files.exists(draft)) {
      Files.move(draft, cache.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
    }
    run.destroyForcibly();
  }

  /** The JVM archives no class of a signed jar, and checks the signature at every start. */
  private static void copyUnsigned(Path jar, Path target, Lease scratch) throws IOException {
    Path draft = scratch.folder().resolve("draft.jar");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream content = in.getInputStream(entry)) {
            byte[] bytes = content.readAllBytes();
            out.write(
                entry.getName().equals("META-INF/MANIFEST.MF") ? withoutDigests(bytes) : bytes);
          }
        }
      }
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private static byte[] withoutDigests(byte[] bytes) throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(bytes));
    manifest.getEntries().clear();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out);
    return out.toByteArray();
  }
}
