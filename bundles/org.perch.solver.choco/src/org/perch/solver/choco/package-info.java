/** The exact solver on Choco, which is pure Java and so runs where SCIP cannot. */
@NullMarked
package org.perch.solver.choco;

import org.jspecify.annotations.NullMarked;
