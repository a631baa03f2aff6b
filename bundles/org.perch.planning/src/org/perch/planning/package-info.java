/** The use cases that the command line and the workbench share: check, solve, front and outage. */
@NullMarked
package org.perch.planning;

import org.jspecify.annotations.NullMarked;
