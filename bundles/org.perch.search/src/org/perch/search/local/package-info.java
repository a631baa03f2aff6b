/**
 * Local search: construction, annealing and weighted covering on an incrementally evaluated plan.
 * Not API.
 */
@NullMarked
package org.perch.search.local;

import org.jspecify.annotations.NullMarked;
