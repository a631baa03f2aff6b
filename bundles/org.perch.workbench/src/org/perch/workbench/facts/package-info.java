/** What there is to say about a place or a plan, for tooltips and the Details view. */
@NullMarked
package org.perch.workbench.facts;

import org.jspecify.annotations.NullMarked;
