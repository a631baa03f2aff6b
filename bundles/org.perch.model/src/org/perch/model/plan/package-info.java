/** A plan, how a design becomes one, and the evaluator that verifies it. Not API. */
@NullMarked
package org.perch.model.plan;

import org.jspecify.annotations.NullMarked;
