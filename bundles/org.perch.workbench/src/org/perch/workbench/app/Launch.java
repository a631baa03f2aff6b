package org.perch.workbench.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the workbench was started with.
 *
 * @param warnings a sentence for each plugin that was left out
 */
record Launch(List<Path> files, boolean benchmark, List<String> warnings) {

  /** The launcher puts a colon before each of the user's arguments, to hide them from Equinox. */
  static Launch of(String[] arguments, List<String> warnings) {
    List<Path> files =
        Stream.of(arguments)
            .filter(argument -> argument.startsWith(":"))
            .map(argument -> Path.of(argument.substring(1)))
            .toList();
    return new Launch(files, "frames".equals(System.getProperty("perch.benchmark")), warnings);
  }
}
