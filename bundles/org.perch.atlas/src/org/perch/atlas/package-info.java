/** The coasts, lakes and borders of the world. */
@NullMarked
package org.perch.atlas;

import org.jspecify.annotations.NullMarked;
