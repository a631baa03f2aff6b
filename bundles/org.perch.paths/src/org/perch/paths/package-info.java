/** Public API: the m shortest loopless routes between hubs and candidates. */
@NullMarked
package org.perch.paths;

import org.jspecify.annotations.NullMarked;
