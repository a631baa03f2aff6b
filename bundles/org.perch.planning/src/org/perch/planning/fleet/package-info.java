/** The drones and charging pads that a plan takes. */
@NullMarked
package org.perch.planning.fleet;

import org.jspecify.annotations.NullMarked;
