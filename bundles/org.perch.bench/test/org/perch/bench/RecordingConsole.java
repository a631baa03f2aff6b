package org.perch.bench;

import java.util.ArrayList;
import java.util.List;

/** Keeps what a benchmark says, with the padding of tables taken out. */
final class RecordingConsole implements BenchConsole {
  final List<String> lines = new ArrayList<>();
  final List<String> progress = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  volatile int stopAtProgressLine = Integer.MAX_VALUE;
  private volatile boolean stopped;

  @Override
  public void print(String line) {
    lines.add(line.replaceAll(" +", " "));
  }

  @Override
  public void progress(String line) {
    progress.add(line);
    stopped = progress.size() >= stopAtProgressLine;
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  @Override
  public boolean stopRequested() {
    return stopped;
  }
}
