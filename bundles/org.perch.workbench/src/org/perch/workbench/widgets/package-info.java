/** Building blocks of the views and dialogs. */
@NullMarked
package org.perch.workbench.widgets;

import org.jspecify.annotations.NullMarked;
