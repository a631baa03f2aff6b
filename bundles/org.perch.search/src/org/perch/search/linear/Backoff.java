package org.perch.search.linear;

import java.util.Optional;
import java.util.function.Supplier;
import org.perch.milp.Row;

/**
 * Which targets are worth a search for a cut. One that gave none sits out some turns, twice as many
 * each time, since most of a relaxation stays as it is from one point to the next.
 */
final class Backoff {
  private static final int LONGEST_PAUSE = 3;

  private final byte[] pause;
  private final byte[] left;

  Backoff(int targets) {
    pause = new byte[targets];
    left = new byte[targets];
  }

  /** Gives a target its turn, which it may sit out. */
  Optional<Row> turn(int target, Supplier<Optional<Row>> search) {
    if (left[target] > 0) {
      left[target]--;
      return Optional.empty();
    }
    Optional<Row> cut = search.get();
    pause[target] = (byte) (cut.isPresent() ? 0 : Math.min(LONGEST_PAUSE, 2 * pause[target] + 1));
    left[target] = pause[target];
    return cut;
  }
}
