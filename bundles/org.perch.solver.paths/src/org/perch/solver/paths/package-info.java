/** The paper's heuristic: the best plan that uses only the m shortest routes of each pair. */
@NullMarked
package org.perch.solver.paths;

import org.jspecify.annotations.NullMarked;
