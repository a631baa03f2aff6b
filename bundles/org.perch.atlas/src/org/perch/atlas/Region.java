package org.perch.atlas;

import java.util.List;

/**
 * What the atlas has in a box. Each ring or line is the longitude and latitude of its points in
 * turn, and a ring's last point leads back to its first.
 *
 * <p>To draw it, start with water, fill all rings of the land as one shape by the even-odd rule,
 * and then those of the lakes likewise. A ring that was cut follows the box's edge, so ask for a
 * box that is larger than the view.
 */
public record Region(List<double[]> land, List<double[]> lakes, List<double[]> borders) {}
