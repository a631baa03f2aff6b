/** The command line: a headless Equinox application. */
@NullMarked
package org.perch.cli;

import org.jspecify.annotations.NullMarked;
