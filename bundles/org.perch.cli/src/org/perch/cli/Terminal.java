package org.perch.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The two streams: results on standard output, and all else on standard error. */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusWidth;

  /** An interactive terminal shows progress on one line that it rewrites. */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** The console's encoding where the JVM knows one, as on Windows. */
  static Charset charset() {
    String name =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
    return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean isInteractive() {
    return interactive;
  }

  /** A line of the result. */
  void print(String line) {
    write(out, line);
  }

  void error(String message) {
    aside("error: " + message);
  }

  void warning(String message) {
    aside("warning: " + message);
  }

  /** A line that is no part of the result. */
  void aside(String line) {
    write(err, line);
  }

  /** A line of progress, which the next line replaces where that can be done. */
  synchronized void status(String line) {
    if (!interactive) {
      aside(line);
      return;
    }
    // A line that wraps cannot be rewritten.
    String shown = printable(line.substring(0, Math.min(line.length(), 79)));
    err.print("\r" + shown + " ".repeat(Math.max(0, statusWidth - shown.length())));
    err.flush();
    statusWidth = shown.length();
  }

  private synchronized void write(PrintWriter stream, String line) {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
      err.flush();
      statusWidth = 0;
    }
    stream.println(printable(line));
  }

  /** A name from a file must not break a line or steer the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
