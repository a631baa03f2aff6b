package org.perch.workbench.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Prepared;
import org.perch.io.scenario.StoredResult;
import org.perch.model.plan.Plan;
import org.perch.planning.result.FrontPoint;
import org.perch.presentation.ScenarioChanges;
import org.perch.report.planfile.ResultEntries;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.text.Phrases;
import org.perch.workbench.document.Document;
import org.perch.workbench.map.scene.ShownPlan;

/**
 * The plans and fronts of a scenario, and which of them the map shows. The document is told of each
 * change to them, since they are saved with it.
 */
public final class Plans {
  private final Document document;
  private final Runnable changed;
  private final List<KeptResult> kept = new ArrayList<>();
  private @Nullable Job restoring;
  private @Nullable NamedPlan chosen;
  private @Nullable NamedPlan compared;
  private @Nullable ShownPlan live;
  private @Nullable NamedFront front;

  /** What a running solve has found so far, for the file alone. */
  private @Nullable StoredResult interim;

  Plans(Document document, Runnable changed) {
    this.document = document;
    this.changed = changed;
    document.work().results().forEach(stored -> kept.add(new KeptResult(stored)));
  }

  /** The latest first. */
  public List<NamedPlan> runs() {
    return present().flatMap(result -> Stream.ofNullable(result.plan)).toList();
  }

  /** The finished fronts, the latest first. */
  public List<NamedFront> fronts() {
    return present().flatMap(result -> Stream.ofNullable(result.front)).toList();
  }

  /** Whether some that the file holds are still being restored. */
  public boolean isRestoring() {
    return present().anyMatch(KeptResult::isPending);
  }

  /** A sentence for each that the file holds, and that cannot be restored. */
  public List<String> faults() {
    return broken().stream()
        .map(
            result ->
                (result.stored.name().isEmpty() ? "A plan" : result.stored.name())
                    + " cannot be shown, but stays in the file. "
                    + result.fault)
        .toList();
  }

  /** The run that is shown, unless a solve is showing its best plan so far. */
  public Optional<NamedPlan> chosen() {
    return Optional.ofNullable(chosen);
  }

  /** The run that the chosen one is compared with. */
  public Optional<NamedPlan> compared() {
    return Optional.ofNullable(compared);
  }

  /** The plan on the map. */
  public Optional<ShownPlan> shown() {
    return live != null ? Optional.of(live) : chosen().map(NamedPlan::shown);
  }

  /** Whether the plan on the map is the best so far of a running solve. */
  public boolean isLive() {
    return live != null;
  }

  /** Shows a run, or none, and compares it with another, or with none. */
  public void show(@Nullable NamedPlan run, @Nullable NamedPlan against) {
    chosen = run;
    compared = against;
    live = null;
    changed.run();
  }

  /** Adds a run to the list, unless it is there, and shows it. */
  public void keep(NamedPlan run) {
    if (!runs().contains(run)) {
      kept.add(0, KeptResult.of(run));
      tellDocument();
    }
    show(run, null);
  }

  /** Takes runs off the list, as a step that can be undone. */
  public void remove(List<NamedPlan> gone) {
    remove(
        present().filter(result -> result.plan != null && gone.contains(result.plan)).toList(),
        "plan");
  }

  /** The same for a front. */
  public void remove(NamedFront gone) {
    remove(present().filter(result -> gone.equals(result.front)).toList(), "trade-offs");
  }

  /** The same for all that cannot be restored. */
  public void removeBroken() {
    remove(broken(), "plan");
  }

  /** Gives a run or a front of the lists another name, as a step that can be undone. */
  public void rename(Record named, String name) {
    for (KeptResult result :
        present().filter(one -> named.equals(one.plan) || named.equals(one.front)).toList()) {
      String old = result.stored.name();
      document.act("Rename " + old, () -> setName(result, name), () -> setName(result, old));
    }
  }

  /** The points of the front, which grow in number while it is sought. */
  public List<FrontPoint> frontPoints() {
    return front().map(shown -> shown.front().points()).orElse(List.of());
  }

  /** The front that is shown, or as much of it as has been found. */
  public Optional<NamedFront> front() {
    return Optional.ofNullable(front);
  }

  /** Shows a front, and one of its points. */
  public void showFront(NamedFront value) {
    front = value;
    showFrontPoint(chosenFrontPoint() < 0 ? value.usualPoint() : chosenFrontPoint());
  }

  /** The point of the front that is shown, or -1. */
  public int chosenFrontPoint() {
    List<FrontPoint> points = frontPoints();
    return IntStream.range(0, points.size())
        .filter(index -> isChosen(points.get(index).plan()))
        .findFirst()
        .orElse(-1);
  }

  /** Shows the plan of a point of the front. */
  public void showFrontPoint(int index) {
    if (front != null) {
      show(front.point(index), null);
    }
  }

  /** Restores those of the file in the background, and shows the latest. */
  void restore(Workspace workspace) {
    restore(List.copyOf(kept), workspace);
  }

  /** Points those that were made over these heights to where they now are, and retries the lost. */
  void follow(Terrain terrain, Workspace workspace) {
    kept.forEach(result -> result.stored = result.stored.following(terrain));
    tellDocument();
    List<KeptResult> lost = broken();
    lost.forEach(result -> result.fault = "");
    restore(lost, workspace);
  }

  private void restore(List<KeptResult> waiting, Workspace workspace) {
    List<StoredResult> stored = waiting.stream().map(result -> result.stored).toList();
    String title = document.scenario().name();
    ICoreRunnable work =
        monitor -> {
          ResultEntries entries = new ResultEntries(title, monitor::isCanceled);
          try {
            for (int index = 0; index < waiting.size() && !monitor.isCanceled(); index++) {
              KeptResult result = waiting.get(index);
              KeptResult restored = KeptResult.restored(stored.get(index), entries);
              workspace.later(() -> fill(result, restored));
            }
          } catch (CancellationException closed) {
            monitor.setCanceled(true);
          }
        };
    restoring = Job.createSystem("Restore plans", work);
    restoring.schedule();
  }

  /**
   * Gives every plan the title, the outlines, the currency and the fleet that the scenario has now.
   */
  void relabel() {
    Map<Prepared, Prepared> known = new HashMap<>();
    UnaryOperator<Prepared> anew =
        old ->
            known.computeIfAbsent(
                old,
                same -> {
                  Scenario labelled =
                      ScenarioChanges.relabelled(same.scenario(), document.scenario());
                  return labelled.equals(same.scenario()) ? same : same.relabelled(labelled);
                });
    UnaryOperator<@Nullable NamedPlan> plan =
        run -> run == null ? null : run.on(anew.apply(run.outcome().prepared()));
    UnaryOperator<@Nullable NamedFront> points =
        one -> one == null ? null : one.on(anew.apply(one.front().prepared()));
    for (KeptResult result : kept) {
      result.plan = plan.apply(result.plan);
      result.front = points.apply(result.front);
    }
    chosen = plan.apply(chosen);
    compared = plan.apply(compared);
    front = points.apply(front);
  }

  void close() {
    if (restoring != null) {
      restoring.cancel();
    }
  }

  /** The name that the next plan or front gets, as in "Plan 3". */
  String nextName(NamedPlan.Origin origin) {
    String word = origin == NamedPlan.Origin.FRONT ? "Trade-offs " : "Plan ";
    return word
        + (1
            + kept.stream()
                .map(result -> result.stored.name())
                .filter(name -> name.matches(word + "\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring(word.length())))
                .max()
                .orElse(0));
  }

  /** Names, lists and shows what a solve has found, and gives the name. */
  String add(KeptResult result, NamedPlan.Origin origin) {
    KeptResult last = present().findFirst().orElse(null);
    if (origin == NamedPlan.Origin.AUTOMATIC
        && last != null
        && last.plan != null
        && last.plan.origin() == origin
        && last.stored.name().matches("Plan \\d+")
        && !document.hasSaved(last.stored)) {
      kept.remove(last);
    }
    result.rename(nextName(origin));
    kept.add(0, result);
    setInterim(null);
    relabel();
    reveal(result);
    return result.stored.name();
  }

  void setInterim(@Nullable StoredResult soFar) {
    interim = soFar;
    tellDocument();
  }

  void showLive(@Nullable ShownPlan best) {
    if (!Objects.equals(best, live)) {
      live = best;
      compared = null;
      changed.run();
    }
  }

  void setFront(@Nullable NamedFront value) {
    front = value;
    changed.run();
  }

  private Stream<KeptResult> present() {
    return kept.stream().filter(result -> !result.removed);
  }

  private List<KeptResult> broken() {
    return present().filter(result -> !result.fault.isEmpty()).toList();
  }

  private void tellDocument() {
    document.setResults(
        Stream.concat(Stream.ofNullable(interim), present().map(result -> result.stored)).toList());
  }

  private void fill(KeptResult result, KeptResult restored) {
    result.plan = restored.plan;
    result.front = restored.front;
    result.fault = restored.fault;
    relabel();
    front = front == null ? result.front : front;
    if (shown().isEmpty()) {
      reveal(result);
    }
    changed.run();
  }

  private void reveal(KeptResult result) {
    if (result.front != null) {
      showFront(result.front);
    } else if (result.plan != null) {
      show(result.plan, null);
    }
  }

  private void remove(List<KeptResult> gone, String noun) {
    if (!gone.isEmpty()) {
      String what = gone.size() == 1 ? gone.get(0).stored.name() : Phrases.count(gone.size(), noun);
      document.act("Delete " + what, () -> setRemoved(gone, true), () -> setRemoved(gone, false));
    }
  }

  private void setRemoved(List<KeptResult> results, boolean removed) {
    results.forEach(result -> result.removed = removed);
    tellDocument();
    if (results.stream().anyMatch(result -> result.front != null && result.front.equals(front))) {
      front = fronts().stream().findFirst().orElse(null);
    }
    show(runs().contains(chosen) ? chosen : runs().stream().findFirst().orElse(null), null);
    if (!removed) {
      reveal(results.get(0));
    }
  }

  private void setName(KeptResult result, String name) {
    result.rename(name);
    tellDocument();
    reveal(result);
  }

  /** The search scores its plans anew as it goes, so they are known by their figures. */
  private boolean isChosen(Plan plan) {
    return chosen != null
        && front != null
        && chosen.outcome().prepared().equals(front.front().prepared())
        && chosen.outcome().plan().cost() == plan.cost()
        && chosen.outcome().plan().length() == plan.length()
        && chosen.outcome().plan().demandServed() == plan.demandServed();
  }
}
