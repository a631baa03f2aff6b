package org.perch.geometry;

/** A position. On the earth, {@code x} is the longitude and {@code y} the latitude, in degrees. */
public record Point(double x, double y) {}
