/** From files to a scenario, and back. */
@NullMarked
package org.perch.io;

import org.jspecify.annotations.NullMarked;
