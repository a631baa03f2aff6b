/** Public API: random problems, brute force and a contract, for testing a solver. */
@NullMarked
package org.perch.solver.testkit;

import org.jspecify.annotations.NullMarked;
