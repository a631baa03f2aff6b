/** A plan as features on a map, for every format that has geometry. */
@NullMarked
package org.perch.report.layers;

import org.jspecify.annotations.NullMarked;
