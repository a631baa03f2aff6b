package org.perch.workbench.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.terrain.TerrainException;
import org.perch.io.InputException;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.findings.Finding;
import org.perch.text.Figures;
import org.perch.workbench.look.Advice;
import org.perch.workbench.look.Icons;

/**
 * Tells the user things in plain words, in JFace's message dialog. Its error dialog would offer the
 * stack trace, which goes to the log and never to the screen.
 */
public final class Messages {
  private static final int MOST_FINDINGS = 8;

  private Messages() {}

  public static void error(Shell shell, String title, String message) {
    show(shell, "error_large", title, message, "OK");
  }

  public static void warning(Shell shell, String title, String message) {
    show(shell, "warning_large", title, message, "OK");
  }

  /**
   * Asks a question, and gives the index of the answer, or -1 for none. The first is the default.
   */
  public static int ask(Shell shell, String title, String question, String... answers) {
    return show(shell, "question_large", title, question, answers);
  }

  /** Asks whether to replace something, and suggests not to. */
  public static boolean mayReplace(Shell shell, String title, String question) {
    return ask(shell, title, question, "Cancel", "&Replace") == 1;
  }

  /** As {@link #ask}, with one of the bundle's icons. */
  public static int show(
      @Nullable Shell shell, String icon, String title, String message, String... answers) {
    return new MessageDialog(
        shell, title, null, escapeMnemonics(message), MessageDialog.NONE, 0, answers) {
      @Override
      public Image getImage() {
        return Icons.get(icon);
      }
    }.open();
  }

  /** The first few findings, a paragraph each. */
  public static String of(List<Finding> findings) {
    String first =
        findings.stream()
            .limit(MOST_FINDINGS)
            .map(Finding::line)
            .map(Advice::forWindow)
            .collect(Collectors.joining("\n\n"));
    return findings.size() > MOST_FINDINGS
        ? first + "\n\nAnd " + Figures.grouped(findings.size() - MOST_FINDINGS) + " more."
        : first;
  }

  /** What went wrong, as a sentence. */
  public static String of(Throwable failure) {
    if (failure instanceof AccessDeniedException denied) {
      return "You may not write or read " + denied.getFile() + ". Choose another folder.";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist, or cannot be made.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Perch ran out of memory. Close a scenario, or start Perch with more, as in"
          + " PERCH_OPTS=-Xmx8g.";
    }
    if (failure instanceof PlanningException refusal) {
      return Advice.forWindow(refusal.findings().get(0).line());
    }
    if (failure instanceof InputException bad) {
      return Advice.forWindow(bad.finding().line());
    }
    if (failure instanceof IOException
        || failure instanceof TerrainException
        || failure instanceof IllegalArgumentException) {
      return String.valueOf(failure.getMessage());
    }
    Throwable cause = failure.getCause();
    if (cause != null) {
      return of(cause);
    }
    log(failure);
    return "This is a fault in Perch or a plugin ("
        + failure
        + "). The details are in "
        + Platform.getLogFileLocation()
        + ".";
  }

  /** Keeps a failure's details for whoever is to mend it. */
  public static void log(Throwable failure) {
    ILog.of(Messages.class).error("Unexpected failure", failure);
  }
}
