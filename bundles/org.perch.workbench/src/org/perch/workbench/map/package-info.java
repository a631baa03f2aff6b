/** The map that the user sees and edits on. */
@NullMarked
package org.perch.workbench.map;

import org.jspecify.annotations.NullMarked;
