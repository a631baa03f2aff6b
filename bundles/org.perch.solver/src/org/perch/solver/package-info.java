/** Public API: the service that a solver plugin implements. */
@NullMarked
package org.perch.solver;

import org.jspecify.annotations.NullMarked;
