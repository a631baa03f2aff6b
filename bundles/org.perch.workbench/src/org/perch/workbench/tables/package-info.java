/** The tables of hubs, candidates, deliveries and zones. */
@NullMarked
package org.perch.workbench.tables;

import org.jspecify.annotations.NullMarked;
