/** The form of a scenario's settings. */
@NullMarked
package org.perch.workbench.settings;

import org.jspecify.annotations.NullMarked;
