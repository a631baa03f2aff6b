package org.perch.cli;

import picocli.CommandLine.Command;

/** The root of all commands. */
@Command(name = "perch", version = "perch 0.1.0", mixinStandardHelpOptions = true)
final class PerchCommand {}
