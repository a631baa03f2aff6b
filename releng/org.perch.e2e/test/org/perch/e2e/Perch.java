package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts a launcher as a process of its own, in a scratch folder and with no display. */
public final class Perch {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("perch.root"));

  /** The product that the build made for this machine. */
  public static final Path HOME = Path.of(System.getProperty("perch.home"));

  public static final String EXAMPLE = HOME.resolve("examples/sardinia/sardinia.perch").toString();

  private static final long PATIENCE_SECONDS = 180;

  private final Path launcher;
  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  /** The built product, run from {@code folder}. */
  public Perch(Path folder) {
    this(HOME.resolve(File.separatorChar == '/' ? "perch" : "perch.cmd"), folder);
  }

  /** Any launcher, run from {@code folder}. All tests share one cache, unless they name another. */
  public Perch(Path launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
    environment.put("XDG_CACHE_HOME", HOME.resolveSibling("test-cache").toString());
  }

  /** Sets an environment variable for the later runs. */
  public Perch with(String name, Object value) {
    environment.put(name, value.toString());
    return this;
  }

  /** Runs to the end. */
  public Result run(String... arguments) throws IOException, InterruptedException {
    try (Running running = start(arguments)) {
      return running.await();
    }
  }

  /** Starts a run, which closing kills. */
  public Running start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "DISPLAY",
                "WAYLAND_DISPLAY",
                "PERCH_PLUGINS",
                "PERCH_OPTS",
                "PERCH_DEBUG",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    return new Running(builder.start(), out, err);
  }

  /** The plan.json in a folder below the scratch folder. */
  public JsonNode plan(String results) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(results).resolve("plan.json").toFile());
  }

  /** How a run ended. */
  public record Result(int exit, String out, String err) {
    /** Checks the exit code, and that no stack trace was shown. */
    public Result exits(int expected) {
      assertThat(exit).as(out + err).isEqualTo(expected);
      assertThat(out + err).doesNotContain("\tat ");
      return this;
    }
  }

  /** A run that has begun. */
  public record Running(Process process, Path out, Path err) implements AutoCloseable {
    public Result await() throws IOException, InterruptedException {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("it ended").isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits until standard error holds a text. */
    public void awaitError(String text) throws IOException, InterruptedException {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (process.isAlive()
          && System.nanoTime() < deadline
          && !Files.readString(err).contains(text)) {
        Thread.sleep(50);
      }
      assertThat(Files.readString(err)).contains(text);
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
