package org.perch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A process's resident size in megabytes, as Linux reports it. It is NaN elsewhere. */
final class ResidentMemory {
  private ResidentMemory() {}

  static double now(ProcessHandle process) {
    return field(process, "VmRSS:");
  }

  static double peak(ProcessHandle process) {
    return field(process, "VmHWM:");
  }

  private static double field(ProcessHandle process, String name) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith(name))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException unreported) {
      return Double.NaN;
    }
  }
}
