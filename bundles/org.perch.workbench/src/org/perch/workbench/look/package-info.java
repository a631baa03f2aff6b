/** Themes, colours, icons and the way that numbers are written. */
@NullMarked
package org.perch.workbench.look;

import org.jspecify.annotations.NullMarked;
