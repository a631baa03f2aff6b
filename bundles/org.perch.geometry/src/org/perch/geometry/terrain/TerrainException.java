package org.perch.geometry.terrain;

/**
 * A terrain that cannot be read. It is unchecked because heights are read as they are first needed,
 * so that any question to a {@link Ground} may meet a damaged part of a file.
 */
public final class TerrainException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final String problem;
  private final String remedy;

  /** The problem and the remedy are whole sentences. */
  public TerrainException(String file, String problem, String remedy) {
    super(file + ": " + problem + " " + remedy);
    this.file = file;
    this.problem = problem;
    this.remedy = remedy;
  }

  public String file() {
    return file;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }
}
