/** Distances, spatial search, no-fly zones and grids. */
@NullMarked
package org.perch.geometry;

import org.jspecify.annotations.NullMarked;
