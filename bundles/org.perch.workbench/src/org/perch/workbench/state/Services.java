package org.perch.workbench.state;

import java.util.concurrent.Executor;
import org.perch.planning.Planner;

/**
 * What the background work of an open scenario needs.
 *
 * @param ui runs work later, on the thread of the user interface
 */
public record Services(Planner planner, Executor ui, Notices notices) {}
