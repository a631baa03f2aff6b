package org.perch.io.crs;

import java.util.HashMap;
import java.util.Map;

/**
 * A map projection in PROJ's words, such as {@code tmerc lon_0=9 k=0.9996}, in degrees and metres.
 * Perch adds {@code unit}, the size of a coordinate's unit, and {@code axes}, the initials of the
 * directions in which x and y count where one of them counts west.
 */
record Definition(String method, Map<String, Double> values, String axes) {
  static final String GEOGRAPHIC = "longlat";

  static Definition parse(String text) {
    String[] words = text.split(" ", -1);
    Map<String, Double> values = new HashMap<>();
    String axes = "";
    for (int i = 1; i < words.length; i++) {
      String[] halves = words[i].split("=", 2);
      if (halves[0].equals("axes")) {
        axes = halves[1];
      } else {
        values.put(halves[0], halves.length == 1 ? 1 : Double.parseDouble(halves[1]));
      }
    }
    return new Definition(words[0], values, axes);
  }

  boolean isGeographic() {
    return method.equals(GEOGRAPHIC);
  }

  /** The origin's longitude is left aside, as texts count it from different meridians. */
  boolean hasOriginOf(Definition other) {
    return method.equals(other.method) && Math.abs(get("lat_0", 0) - other.get("lat_0", 0)) < 1e-3;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  double get(String key, double preset) {
    return values.getOrDefault(key, preset);
  }

  /** An angle, which is 0 where it is not given. */
  double radians(String key) {
    return Math.toRadians(get(key, 0));
  }
}
