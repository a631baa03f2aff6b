/** GeoTIFF and SRTM files, as a terrain or as people. */
@NullMarked
package org.perch.io.raster;

import org.jspecify.annotations.NullMarked;
