/** The handlers of the commands in the application model, grouped as the menus are. */
@NullMarked
package org.perch.workbench.commands;

import org.jspecify.annotations.NullMarked;
