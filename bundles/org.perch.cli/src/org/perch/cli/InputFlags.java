package org.perch.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.perch.io.load.InputRequest;
import org.perch.scenario.Role;
import org.perch.scenario.settings.SettingGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that make up a scenario. */
final class InputFlags {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A .perch file, or a folder or workbook with the tables hubs, hub-candidates, candidates"
              + " and deliveries. Flags override it.")
  @Nullable Path source;

  @Mixin ReadingFlags reading = new ReadingFlags(Role.values());

  @Option(
      names = "--links",
      paramLabel = "FILE",
      description = "Your own distances between sites: from, to, distance.")
  @Nullable Path links;

  @Option(
      names = "--covers",
      paramLabel = "FILE",
      description =
          "Your own distances to deliveries: site, delivery, distance. Without candidates, it needs"
              + " no --links.")
  @Nullable Path covers;

  @Option(
      names = "--outlines",
      paramLabel = "FILE",
      description = "Areas such as districts, to draw and to give the coverage of.")
  @Nullable Path outlines;

  @Option(
      names = "--outline-name",
      paramLabel = "PROPERTY",
      description = "The property that names them. Those with the same name are joined.")
  @Nullable String outlineName;

  @Mixin SettingFlags settings = SettingFlags.of(SettingGroup.values());

  InputRequest request() {
    return reading
        .request()
        .source(source)
        .links(links)
        .covers(covers)
        .outlines(outlines, outlineName)
        .settings(settings.typed());
  }
}
