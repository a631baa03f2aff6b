/** Reads the planner's own outlines, such as districts. */
@NullMarked
package org.perch.io.outlines;

import org.jspecify.annotations.NullMarked;
