/** The views of what has been worked out for a scenario. */
@NullMarked
package org.perch.workbench.views;

import org.jspecify.annotations.NullMarked;
