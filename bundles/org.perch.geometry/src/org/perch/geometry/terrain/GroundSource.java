package org.perch.geometry.terrain;

/** Where a terrain's heights come from. It touches no file until it is asked. */
@FunctionalInterface
public interface GroundSource {

  /**
   * The ground as its files are now. Asking again is cheap while they stay the same.
   *
   * @throws TerrainException where they are missing or cannot be read
   */
  Ground open();
}
