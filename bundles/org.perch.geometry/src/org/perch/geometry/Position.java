package org.perch.geometry;

/**
 * A point with its Cartesian coordinates: itself in a plane, and kilometres from the earth's centre
 * on the earth. The straight line between two positions is never longer than their distance.
 */
public record Position(Point point, double x, double y, double z) {}
