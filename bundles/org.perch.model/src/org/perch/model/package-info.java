/** Public API: the problem that a solver is given, and the design that it gives back. */
@NullMarked
package org.perch.model;

import org.jspecify.annotations.NullMarked;
