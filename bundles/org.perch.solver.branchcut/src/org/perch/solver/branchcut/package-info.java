/** The default solver, {@code branch-and-cut}. */
@NullMarked
package org.perch.solver.branchcut;

import org.jspecify.annotations.NullMarked;
