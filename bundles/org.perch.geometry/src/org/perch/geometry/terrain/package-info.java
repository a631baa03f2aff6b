/** The heights of the ground: under a point, along a course, and as shaded relief. */
@NullMarked
package org.perch.geometry.terrain;

import org.jspecify.annotations.NullMarked;
