package org.perch.plugins;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Says in plain words what an unresolved bundle lacks. */
final class Requirements {
  private static final Pattern TERM = Pattern.compile("(!?)\\(([\\w.-]+)(>=|<=|=)([^()]+)\\)");

  private Requirements() {}

  static PluginFault unmet(Bundle bundle, FrameworkWiring wiring) {
    List<String> missing =
        bundle.adapt(BundleRevision.class).getRequirements(null).stream()
            .filter(
                need -> need.getDirectives().getOrDefault("resolution", "").matches("|mandatory"))
            .filter(need -> need.getDirectives().getOrDefault("effective", "").matches("|resolve"))
            .filter(need -> wiring.findProviders(need).isEmpty())
            .map(Requirements::describe)
            .toList();
    if (missing.isEmpty()) {
      return new PluginFault(
          "it cannot be resolved, since a bundle that it needs is faulty or of a clashing version."
              + " Mend that one first, or build the plugin again against this Perch.");
    }
    return new PluginFault(
        "it cannot be resolved, since it needs "
            + String.join("; ", missing)
            + ". Put what is missing in the same folder, or build the plugin again against this"
            + " Perch.");
  }

  private static String describe(Requirement need) {
    return describe(need.getNamespace(), need.getDirectives().getOrDefault("filter", ""));
  }

  /** Turns an LDAP filter into words such as "the package a.b, version 1.0.0 or later". */
  static String describe(String namespace, String filter) {
    StringBuilder text =
        new StringBuilder(
            switch (namespace) {
              case "osgi.wiring.package" -> "the package";
              case "osgi.wiring.bundle", "osgi.wiring.host" -> "the bundle";
              case "osgi.ee" -> "the runtime";
              default -> namespace;
            });
    Matcher term = TERM.matcher(filter);
    while (term.find()) {
      String value = term.group(4);
      boolean atLeast = term.group(3).equals(">=");
      if (!term.group(2).endsWith("version")) {
        text.append(' ').append(value);
      } else if (term.group(1).isEmpty()) {
        text.append(", version ").append(value);
        text.append(atLeast ? " or later" : term.group(3).equals("<=") ? " or earlier" : "");
      } else {
        text.append(atLeast ? " but before " : ", later than ").append(value);
      }
    }
    return text.toString();
  }
}
