package org.perch.io;

import java.io.IOException;
import java.nio.file.Path;
import org.perch.model.scenario.Scenario;

/** The {@code .perch} file: a whole scenario as readable JSON. */
public final class ScenarioFile {
  public static final String EXTENSION = ".perch";

  private ScenarioFile() {}

  /** Reads a scenario, which may be incomplete. A file of a newer format is refused. */
  public static Scenario read(Path file) throws InputException {
    throw new InputException(file.toString(), "Scenario files cannot be read yet.", "");
  }

  /** Writes a scenario atomically. */
  public static void write(Path file, Scenario scenario) throws IOException {
    throw new IOException("Scenario files cannot be written yet.");
  }
}
