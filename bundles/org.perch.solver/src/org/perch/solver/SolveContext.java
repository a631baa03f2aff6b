package org.perch.solver;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.perch.milp.MilpService;
import org.perch.model.Design;
import org.perch.paths.PathGenerator;

/**
 * A solver's window on its run. Any thread may call it. Perch implements this interface, and later
 * releases add to it; plugins only call it.
 */
@ProviderType
public interface SolveContext {
  /** The user's value for one of the solver's declared options, or its default. */
  <T> T option(Option<T> option);

  /** The seed of every random choice. */
  long seed();

  /** How many threads the solver may keep busy: at least 1. */
  int threads();

  /** Whether the time is up or the user asked to stop. It is cheap enough to poll in a loop. */
  boolean shouldStop();

  /** The seconds until the time limit, which may be 0. */
  double secondsLeft();

  /**
   * Tells of a valid design, which progress shows, and which is kept if the solver never returns.
   */
  void reportDesign(Design design);

  /**
   * The relative gap between plan and bound that is good enough for the user, or 0. A solver may
   * return once it has proved that much. If it only reports it, {@link #shouldStop} turns true.
   */
  double acceptedGap();

  /** Tells of a lower bound on the objective that is valid for the whole problem. */
  void reportBound(double bound);

  /** Says in a few words what the solver is doing now. */
  void reportPhase(String phase);

  /** Gives the user a warning, as a sentence. */
  void warn(String message);

  /** The MILP service. Its engine loads when it is first used. */
  MilpService milp();

  /** The generator of m shortest routes. */
  PathGenerator paths();

  /**
   * Designs to start from, the most promising first: those of a front's earlier runs, or what is
   * left of a plan from before an edit. Their stations may be built and their terminals are
   * reached, but they need not meet this run's goal.
   */
  List<Design> earlierDesigns();

  /**
   * An object that lives through a series of runs on the same network, which differ in weight and
   * goal alone and come one after another. The first call for a type makes it.
   */
  <T> T sharedInSeries(Class<T> type, Supplier<T> maker);

  /**
   * An object that lives through all runs on a scenario, however it is edited between them. Any
   * site, link or setting may have changed, so what it holds must be checked before it is trusted.
   * A run that was left behind may still be using it. The first call for a type makes it.
   */
  <T> T keptAcrossEdits(Class<T> type, Supplier<T> maker);
}
