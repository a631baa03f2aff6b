package org.perch.planning.solve;

import java.util.List;
import org.perch.model.Design;
import org.perch.model.Problem;

/**
 * What one run of a solver is to do.
 *
 * @param deadline an instant of {@link System#nanoTime}
 * @param earlier the designs of the plans that are known already, the most promising first
 * @param needsPlan whether to wait past the deadline for a first plan, as there is no other
 */
public record RunOrder(Problem problem, long deadline, List<Design> earlier, boolean needsPlan) {}
