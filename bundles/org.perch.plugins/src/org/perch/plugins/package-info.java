/** Loads solver jars from the distribution's dropins folder and the folders in PERCH_PLUGINS. */
@NullMarked
package org.perch.plugins;

import org.jspecify.annotations.NullMarked;
