/** Decides what the map shows for a scenario, its plans and its selection. */
@NullMarked
package org.perch.workbench.scene;

import org.jspecify.annotations.NullMarked;
