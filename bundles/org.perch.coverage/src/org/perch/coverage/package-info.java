/** From a scenario to a problem: links, covers, and what stands in the way of a plan. */
@NullMarked
package org.perch.coverage;

import org.jspecify.annotations.NullMarked;
