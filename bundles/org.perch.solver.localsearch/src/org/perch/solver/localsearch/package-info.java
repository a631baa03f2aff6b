/** The solver {@code local-search}. */
@NullMarked
package org.perch.solver.localsearch;

import org.jspecify.annotations.NullMarked;
