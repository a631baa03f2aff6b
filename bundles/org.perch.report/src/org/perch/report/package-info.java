/** Every result file: the plan, its tables, its GeoJSON and the HTML report. */
@NullMarked
package org.perch.report;

import org.jspecify.annotations.NullMarked;
