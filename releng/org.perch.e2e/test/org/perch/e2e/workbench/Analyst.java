package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.perch.e2e.Perch;

/**
 * A user at the real workbench, which runs as a process of its own. The robot in {@code robot/} is
 * dropped into it. Nothing here sleeps for a set time: each step is tried until it can be done.
 */
final class Analyst implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("perch.patience", 120));
  private static Path plugins;

  private final Perch.Running running;
  private int answered;

  /** Starts the workbench, with its state in a folder. */
  Analyst(Path folder, String... files) throws IOException {
    this(new Perch(folder), folder, files);
  }

  /** The same, by a launcher of its own. */
  Analyst(Perch perch, Path folder, String... files) throws IOException {
    String display = System.getenv().getOrDefault("DISPLAY", "");
    if (display.isEmpty() && System.getProperty("os.name").startsWith("Linux")) {
      String reason = "the workbench's tests need a display; run them under xvfb-run";
      assertThat("true".equals(System.getenv("CI")) || System.getenv("PERCH_REQUIRE_UI") != null)
          .as(reason)
          .isFalse();
      Assumptions.abort(reason);
    }
    running =
        perch
            .with("DISPLAY", display)
            .with("XDG_STATE_HOME", folder.resolve("state"))
            .with("PERCH_PLUGINS", plugins())
            .with(
                "PERCH_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-CreateCoredumpOnCrash")
            .start(Stream.concat(Stream.of("workbench"), Stream.of(files)).toArray(String[]::new));
  }

  /** Gives the robot an order, as soon as it can be obeyed, and returns the answer. */
  String act(Object... order) {
    return until(answer -> true, "it can be done", order);
  }

  void menu(String... path) {
    act(Stream.concat(Stream.of("menu"), Stream.of(path)).toArray());
  }

  void click(String text) {
    act("click", text);
  }

  void type(String label, Object text) {
    act("type", label, text);
  }

  /** Says what the next file dialog answers. */
  void willChoose(Path file) {
    act("file", file);
  }

  /** Waits until the window in front shows all of these. Bars part the controls. */
  String sees(String... texts) {
    return until(
        screen -> Stream.of(texts).allMatch(screen::contains),
        "it shows " + List.of(texts),
        "screen");
  }

  /** Goes to a view, and waits until the lines of its table pass a test. */
  List<String> rows(String view, Predicate<List<String>> test) {
    menu("Window", view);
    return until(
            rows -> !rows.isEmpty() && test.test(rows.lines().toList()),
            "its rows are as expected",
            "rows",
            view)
        .lines()
        .toList();
  }

  /** Goes to a view, and selects lines of its table. */
  void select(String view, int... lines) {
    menu("Window", view);
    act(Stream.concat(Stream.of("select", view), IntStream.of(lines).boxed()).toArray());
  }

  /** Answers the prompts of all open scenarios with Don't Save. */
  void closeAll() throws Exception {
    await(
        "all is closed",
        () -> {
          ask("menu", "File", "Close");
          ask("click", "Don't Save");
          return ask("screen").startsWith("+|Perch|");
        });
  }

  /** Waits for the end of the process. */
  Perch.Result awaitExit() throws IOException, InterruptedException {
    return running.await();
  }

  /** Ends the process as a fault in native code would. */
  void crash() throws IOException, InterruptedException {
    String pid = Long.toString(running.process().pid());
    assertThat(new ProcessBuilder("sh", "-c", "kill -s SEGV " + pid).start().waitFor()).isZero();
    assertThat(running.await().exit()).isNotZero();
  }

  /** Kills the process, which gets no chance to tidy up. */
  @Override
  public void close() {
    running.close();
    running.process().onExit().join();
  }

  /** Waits for something outside the window. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(Instant.now()).as(what).isBefore(deadline);
      Thread.sleep(50);
    }
  }

  private String until(Predicate<String> test, String what, Object... order) {
    Instant deadline = Instant.now().plus(PATIENCE);
    try {
      String answer = ask(order);
      while (!answer.startsWith("+") || !test.test(answer.substring(1))) {
        if (Instant.now().isAfter(deadline)) {
          throw new AssertionError(
              List.of(order)
                  + ": waited in vain until "
                  + what
                  + "\n"
                  + answer
                  + "\n"
                  + ask("screen")
                  + "\n"
                  + Files.readString(running.err()));
        }
        Thread.sleep(100);
        answer = ask(order);
      }
      return answer.substring(1);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Gives an order once. The answer starts with + where it was obeyed, and else with -. */
  String ask(Object... order) throws IOException, InterruptedException {
    String line =
        Stream.of(order)
            .map(word -> URLEncoder.encode(word.toString(), StandardCharsets.UTF_8))
            .collect(Collectors.joining(" ", "", "\n"));
    send(line);
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      boolean alive = running.process().isAlive();
      String out = Files.readString(running.out());
      int start = out.indexOf("robot ", answered);
      int end = start < 0 ? -1 : out.indexOf('\n', start);
      if (end >= 0) {
        answered = end;
        return URLDecoder.decode(
            out.substring(start + "robot ".length(), end).strip(), StandardCharsets.UTF_8);
      }
      if (!alive) {
        // Java tells of its own crash on standard output.
        throw new AssertionError(
            "The window died at "
                + line
                + out.substring(answered)
                + Files.readString(running.err()));
      }
      if (Instant.now().isAfter(deadline)) {
        send("stack\n");
        running.awaitError("end of the stack");
        throw new AssertionError(
            "The window does not answer " + line + Files.readString(running.err()));
      }
      Thread.sleep(15);
    }
  }

  private void send(String line) throws IOException {
    running.process().getOutputStream().write(line.getBytes(StandardCharsets.UTF_8));
    running.process().getOutputStream().flush();
  }

  /** The robot and the example plugin, built once against the product. */
  private static synchronized Path plugins() throws IOException {
    if (plugins == null) {
      Path folder = Files.createTempDirectory(Perch.HOME.getParent(), "workbench-plugins");
      build(Perch.ROOT.resolve("releng/org.perch.e2e/robot"), folder.resolve("robot.jar"));
      build(Perch.ROOT.resolve("examples/solver-plugin/src/main"), folder.resolve("example.jar"));
      plugins = folder;
    }
    return plugins;
  }

  private static void build(Path main, Path jar) throws IOException {
    String classes = Files.createTempDirectory(Perch.HOME.getParent(), "classes").toString();
    String resources = main.resolve("resources").toString();
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes,
                "-cp",
                String.join(File.pathSeparator, files(Perch.HOME.resolve("plugins"), ".jar"))));
    javac.addAll(files(main.resolve("java"), ".java"));
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, javac.toArray(String[]::new)))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cfm",
                    jar.toString(),
                    resources + "/META-INF/MANIFEST.MF",
                    "-C",
                    classes,
                    ".",
                    "-C",
                    resources,
                    "."))
        .isZero();
  }

  private static List<String> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.map(Path::toString).filter(file -> file.endsWith(ending)).toList();
    }
  }
}
