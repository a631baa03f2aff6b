package org.perch.plugins;

import java.nio.file.Path;

/** Why a plugin is left out, as the end of a sentence, followed by a remedy. */
final class PluginFault extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  PluginFault(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** The plugin's own code failed, which only its author can mend. */
  static PluginFault inCode(String what, String failure) {
    return new PluginFault(what + " (" + failure + "). Tell its author, or remove the file.");
  }

  static PluginFault inCode(String what, Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 20 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    return inCode(what, cause.toString());
  }

  /** The whole message for the user. */
  String about(Path jar) {
    return "The plugin " + jar + " was skipped: " + reason;
  }
}
