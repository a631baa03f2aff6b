package org.perch.e2e.robot;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.perch.workbench.files.FileChooser;

/**
 * A drop-in that works the window's controls for a test. It reads an order from each line of
 * standard input, and answers each on standard output. It also stands in for the system's file
 * dialogs.
 */
public final class Robot implements BundleActivator, FileChooser {
  private final Queue<Path> files = new ConcurrentLinkedQueue<>();

  private Pokes pokes;

  @Override
  public void start(BundleContext context) {
    context.registerService(FileChooser.class, this, null);
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Thread listener = new Thread(() -> orders.lines().forEach(this::hear));
    listener.setDaemon(true);
    listener.start();
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public Optional<Path> open(Shell shell, String title, List<String> extensions) {
    return pokes == null || !files.isEmpty()
        ? Optional.ofNullable(files.poll())
        : pokes.existing(extensions);
  }

  @Override
  public Optional<Path> save(Shell shell, String title, String suggestedName) {
    return pokes == null ? Optional.ofNullable(files.poll()) : pokes.target("file");
  }

  @Override
  public Optional<Path> folder(Shell shell, String title) {
    return pokes == null ? Optional.ofNullable(files.poll()) : pokes.target("folder");
  }

  /** Where the window's thread is must be told even while that hangs. */
  private void hear(String line) {
    Display display = Display.getDefault();
    if (line.equals("stack")) {
      Stream.of(display.getThread().getStackTrace()).forEach(System.err::println);
      System.err.println("end of the stack");
    } else {
      display.asyncExec(() -> obey(line));
    }
  }

  /**
   * The answer goes out before the deed, which may open a dialog and not return until it closes.
   */
  private void obey(String line) {
    List<String> words =
        Stream.of(line.split(" ", -1))
            .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
            .toList();
    Runnable deed = () -> {};
    String answer = "+";
    try {
      Screen screen = new Screen(Display.getCurrent());
      switch (words.get(0)) {
        case "file" -> files.add(Path.of(words.get(1)));
        case "poke" -> {
          if (pokes == null) {
            pokes = new Pokes(Path.of(words.get(1)), Long.parseLong(words.get(2)));
          }
          Pokes.Poke poke = pokes.next(screen);
          answer += poke.words();
          deed = poke.deed();
        }
        case "dismiss" -> deed = screen.shell.getParent() == null ? deed : screen.shell::close;
        case "screen" -> answer += screen.text();
        case "rows" -> answer += screen.rows(words.get(1));
        case "inSight" -> answer += screen.inSight(words.get(1));
        case "clipped" -> answer += screen.clipped();
        case "clipboard" -> answer += screen.clipboard();
        case "card" -> answer += screen.named(words.get(1)).getData("card");
        case "tooltip" -> answer += screen.named(words.get(1)).getToolTipText() != null;
        case "bounds" -> answer += screen.named(words.get(1)).getBounds();
        default -> deed = new Hands(screen).prepare(words.get(0), words.subList(1, words.size()));
      }
    } catch (RuntimeException notNow) {
      answer = "-" + notNow;
    }
    System.out.println("robot " + URLEncoder.encode(answer, StandardCharsets.UTF_8));
    System.out.flush();
    deed.run();
  }
}
