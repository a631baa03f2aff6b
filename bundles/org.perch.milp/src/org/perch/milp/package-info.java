/** Public API: a small mixed-integer linear programming service with lazy rows. */
@NullMarked
package org.perch.milp;

import org.jspecify.annotations.NullMarked;
