/** The path generator: Yen's algorithm, with each search put off until its route is needed. */
@NullMarked
package org.perch.paths.yen;

import org.jspecify.annotations.NullMarked;
