/** Starts Equinox. It runs on the plain class path, beside the framework and before any bundle. */
@NullMarked
package org.perch.launcher;

import org.jspecify.annotations.NullMarked;
