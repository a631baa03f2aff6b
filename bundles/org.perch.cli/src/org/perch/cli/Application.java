package org.perch.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import picocli.CommandLine;

/** What Equinox starts for a headless run. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    // The launcher prefixes each argument, or Equinox would take some for its own.
    String[] arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(argument -> argument.startsWith(":") ? argument.substring(1) : argument)
            .toArray(String[]::new);
    int code = new CommandLine(new PerchCommand()).execute(arguments);
    System.out.flush();
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    return code;
  }

  @Override
  public void stop() {}
}
