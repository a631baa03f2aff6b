package org.perch.bench;

/** Where a benchmark writes, and how it learns of Ctrl-C. */
public interface BenchConsole {
  /** A line of the result. */
  void print(String line);

  /** What is being done now. */
  void progress(String line);

  /** Something that the result's reader should know, as a sentence. */
  void warning(String message);

  /** Whether the user asked to stop. Any thread may ask. */
  boolean stopRequested();
}
