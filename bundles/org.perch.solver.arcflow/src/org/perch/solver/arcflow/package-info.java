/** The paper's exact model as it is printed, which is the baseline for every other solver. */
@NullMarked
package org.perch.solver.arcflow;

import org.jspecify.annotations.NullMarked;
