/** What is open, what has been worked out for it, and what the user prefers. */
@NullMarked
package org.perch.workbench.state;

import org.jspecify.annotations.NullMarked;
