package org.perch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The help of {@code perch workbench}. The launcher opens the window, in place of this application.
 */
@Command(
    name = "workbench",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    description = "Opens the desktop workbench, to edit scenarios on a map and solve them.")
final class WorkbenchCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..*", paramLabel = "SCENARIO.perch", description = "Scenarios to open.")
  List<Path> scenarios = new ArrayList<>();

  @Override
  public void run() {
    throw new CommandLine.ParameterException(
        spec.commandLine(),
        "'perch workbench' takes only files. Write ./-name for one whose name begins with a dash.");
  }
}
