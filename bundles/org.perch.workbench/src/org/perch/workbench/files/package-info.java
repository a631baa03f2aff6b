/** Opening, saving and recovering scenarios. */
@NullMarked
package org.perch.workbench.files;

import org.jspecify.annotations.NullMarked;
