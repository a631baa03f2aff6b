package org.perch.workbench.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonValue;
import org.perch.io.scenario.StoredResult;
import org.perch.planning.result.Front;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.presentation.Proof;
import org.perch.report.planfile.ResultEntries;
import org.perch.text.Phrases;
import org.perch.workbench.widgets.Messages;

/**
 * A plan or a front of a study, beside its entry in the scenario file. One that was read has only
 * the entry until it is restored, and for good where it cannot be.
 */
final class KeptResult {
  StoredResult stored;
  @Nullable NamedPlan plan;
  @Nullable NamedFront front;
  String fault = "";

  /** It stays in its list, so that undo can put it back in its place. */
  boolean removed;

  KeptResult(StoredResult stored) {
    this.stored = stored;
  }

  /** Making the entry goes through all of the legs, so a solve does it off the window's thread. */
  static KeptResult of(NamedPlan plan) {
    List<List<Object>> progress =
        plan.trace().stream()
            .map(
                sample ->
                    List.<Object>of(
                        sample.seconds(),
                        sample.value(),
                        Double.isNaN(sample.bound()) ? JsonValue.MISSING : sample.bound()))
            .toList();
    Map<String, Object> more = new LinkedHashMap<>();
    more.put("origin", Phrases.keyword(plan.origin()));
    if (plan.origin() == NamedPlan.Origin.FRONT) {
      more.put("proved", plan.proof().grade() == Proof.Grade.OPTIMAL);
    }
    more.put("progress", progress);
    KeptResult kept = new KeptResult(ResultEntries.of(plan.outcome(), more).withName(plan.name()));
    kept.plan = plan;
    return kept;
  }

  static KeptResult of(Front front) {
    KeptResult kept = new KeptResult(ResultEntries.of(front));
    kept.front = new NamedFront("", front);
    return kept;
  }

  /** An entry with its plan or front, or with why it has neither. It may take a while. */
  static KeptResult restored(StoredResult stored, ResultEntries entries) {
    KeptResult kept = new KeptResult(stored);
    try {
      if (ResultEntries.isFront(stored)) {
        kept.front = new NamedFront(stored.name(), entries.front(stored));
      } else {
        kept.plan = plan(stored, entries.outcome(stored));
      }
    } catch (CancellationException closed) {
      throw closed;
    } catch (PlanningException | RuntimeException | OutOfMemoryError failure) {
      kept.fault = Messages.of(failure);
    }
    return kept;
  }

  boolean isPending() {
    return plan == null && front == null && fault.isEmpty();
  }

  void rename(String name) {
    stored = stored.withName(name);
    plan = plan == null ? null : plan.withName(name);
    front = front == null ? null : new NamedFront(name, front.front());
  }

  private static NamedPlan plan(StoredResult stored, Outcome outcome) {
    JsonValue entry = stored.entry();
    NamedPlan.Origin origin =
        Stream.of(NamedPlan.Origin.values())
            // The next run after an edit must not replace one that the user has saved.
            .filter(
                known ->
                    known != NamedPlan.Origin.AUTOMATIC
                        && Phrases.keyword(known).equals(entry.get("origin").text()))
            .findFirst()
            .orElse(NamedPlan.Origin.ASKED);
    List<NamedPlan.Sample> trace =
        entry.get("progress").items().stream()
            .map(
                sample ->
                    sample.items().stream()
                        .mapToDouble(item -> ResultEntries.number(item).orElse(Double.NaN))
                        .toArray())
            .filter(numbers -> numbers.length == 3 && numbers[0] >= 0)
            .map(numbers -> new NamedPlan.Sample(numbers[0], numbers[1], numbers[2]))
            .toList();
    boolean proved = ResultEntries.isProved(entry, outcome.solution());
    return new NamedPlan(
        stored.name(),
        outcome,
        trace,
        origin,
        outcome.unprotected(),
        NamedPlan.proof(outcome, origin, proved));
  }
}
