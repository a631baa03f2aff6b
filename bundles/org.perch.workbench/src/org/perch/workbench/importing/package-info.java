/** The wizard and the dialogs that bring places into a scenario. */
@NullMarked
package org.perch.workbench.importing;

import org.jspecify.annotations.NullMarked;
