/** An open scenario: its edits, their history and the selection. Free of widgets. */
@NullMarked
package org.perch.workbench.document;

import org.jspecify.annotations.NullMarked;
