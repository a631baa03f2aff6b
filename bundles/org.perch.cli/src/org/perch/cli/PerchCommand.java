package org.perch.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root of all commands. */
@Command(
    name = "perch",
    version = "perch 0.1.0",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Designs drone delivery networks: which charging stations to build, which routes to fly,"
            + " and a proof that no plan is better.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Try:   perch solve examples/sardinia/sardinia.perch",
      "More:  perch COMMAND --help",
      "",
      "Exit codes: 0 done, 1 a fault in Perch or a plugin, 2 wrong usage or bad input,",
      "            3 no plan exists, 4 stopped before any plan was found."
    })
final class PerchCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;
}
