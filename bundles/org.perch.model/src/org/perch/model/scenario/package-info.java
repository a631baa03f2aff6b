/** What the planner gave: places, airspace and settings, and what is wrong with them. Not API. */
@NullMarked
package org.perch.model.scenario;

import org.jspecify.annotations.NullMarked;
