/** The linear model, its cuts, and a first-order method that bounds it at any size. Not API. */
@NullMarked
package org.perch.search.linear;

import org.jspecify.annotations.NullMarked;
