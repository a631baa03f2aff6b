/** The formats that a plan is written in on request: GeoPackage, KML and a workbook. */
@NullMarked
package org.perch.report.export;

import org.jspecify.annotations.NullMarked;
