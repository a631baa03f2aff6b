/** The paper's random instances. */
@NullMarked
package org.perch.coverage.generate;

import org.jspecify.annotations.NullMarked;
