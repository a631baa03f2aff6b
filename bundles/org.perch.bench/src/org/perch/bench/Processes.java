package org.perch.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;

/** Runs Perch as a user would, in whole processes that work in a temporary folder. */
final class Processes implements AutoCloseable {
  private static final int POLL_MILLIS = 20;
  private static final String LOG = "output.txt";

  private final Path launcher;
  private final BenchConsole console;
  private final Path folder;

  /** A finished process's time from start to exit, and its peak resident size or NaN. */
  record Usage(double seconds, double megabytes) {}

  Processes(Path launcher, BenchConsole console) throws IOException {
    this.launcher = launcher.toAbsolutePath();
    this.console = console;
    folder = Files.createTempDirectory("perch-bench");
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes an instance as three tables into the folder of that name. */
  void write(String name, Scenario scenario) throws IOException {
    for (Role role : scenario.roles()) {
      Path table = resolve(name).resolve(role.tableName() + ".csv");
      TableFiles.write(table, scenario.table(role), role, scenario.space());
    }
  }

  Usage run(String... arguments) throws IOException {
    return run(Map.of(), arguments);
  }

  /** The same, with further variables in its environment. */
  Usage run(Map<String, String> variables, String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList();
    long start = System.nanoTime();
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(resolve(LOG).toFile())
            .start();
    double peak = Double.NaN;
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !console.stopRequested()) {
        double seen = ResidentMemory.peak(process.toHandle());
        peak = Double.isNaN(seen) ? peak : seen;
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.isAlive() || console.stopRequested()) {
      process.destroyForcibly().onExit().join();
      throw new CancellationException();
    }
    if (process.exitValue() != 0) {
      throw new IOException("perch " + String.join(" ", arguments) + " failed: " + output());
    }
    return new Usage(seconds, peak);
  }

  /** What the last process printed. */
  String output() throws IOException {
    return new String(Files.readAllBytes(resolve(LOG)), StandardCharsets.UTF_8).strip();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
