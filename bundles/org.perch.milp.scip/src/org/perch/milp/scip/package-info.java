/** The MILP service on SCIP 10, bound through JNA. */
@NullMarked
package org.perch.milp.scip;

import org.jspecify.annotations.NullMarked;
