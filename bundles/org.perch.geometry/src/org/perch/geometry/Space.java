package org.perch.geometry;

/** What a scenario's coordinates mean. */
public enum Space {
  /** {@code x} and {@code y} in a plane, in the file's own unit. */
  PLANAR,
  /** Longitude and latitude on WGS 84. Distances are geodesics, in kilometres. */
  GEOGRAPHIC
}
