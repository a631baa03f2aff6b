/** Small structures for hot loops. Not API. */
@NullMarked
package org.perch.model.util;

import org.jspecify.annotations.NullMarked;
