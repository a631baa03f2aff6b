/** Starts the workbench, and keeps its window in step with what is open. */
@NullMarked
package org.perch.workbench.app;

import org.jspecify.annotations.NullMarked;
