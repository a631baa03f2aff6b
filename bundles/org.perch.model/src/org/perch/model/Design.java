package org.perch.model;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer: the candidates to open, and the terminals among them, as site numbers.
 *
 * <p>Perch works out the shortest routes through the open stations, and drops what is not needed.
 * Immutable.
 */
public final class Design {
  private final BitSet stations;
  private final BitSet terminals;

  private Design(BitSet stations, BitSet terminals) {
    this.stations = stations;
    this.terminals = terminals;
  }

  /** Copies both sets. A terminal counts as a station, listed as one or not. */
  public static Design of(BitSet stations, BitSet terminals) {
    BitSet open = (BitSet) stations.clone();
    open.or(terminals);
    return new Design(open, (BitSet) terminals.clone());
  }

  /** A copy of the open stations, terminals included. */
  public BitSet stations() {
    return (BitSet) stations.clone();
  }

  /** A copy of the terminals. */
  public BitSet terminals() {
    return (BitSet) terminals.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && stations.equals(design.stations)
        && terminals.equals(design.terminals);
  }

  @Override
  public int hashCode() {
    return Objects.hash(stations, terminals);
  }

  @Override
  public String toString() {
    return "stations " + stations + ", terminals " + terminals;
  }
}
