package org.perch.workbench.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.scenario.SavedWork;
import org.perch.io.scenario.StoredResult;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.workbench.map.scene.PlaceSelection;

/**
 * A scenario that is being edited. Every change is a labelled step that can be undone. Scenarios
 * are immutable and share their places, so a step simply keeps the one that came before it.
 *
 * <p>The selection lives here, and not in e4's selection service alone, because undo brings it
 * back. Only the thread of the user interface may use it.
 */
public final class Document {
  /**
   * What a step left behind. One that changes plans and not the scenario says how, and how back.
   */
  private record Step(
      String label, Scenario scenario, PlaceSelection selection, Runnable go, Runnable back) {}

  private static final int MOST_EARLIER_INPUTS = 20;

  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private Runnable onEdit = () -> {};
  private Runnable onSelect = () -> {};
  private Scenario scenario;
  private PlaceSelection selection = PlaceSelection.NONE;
  private List<StoredResult> results;
  private @Nullable SavedWork saved;
  private @Nullable Path file;
  private long fileTime;
  private boolean inGesture;

  /**
   * Opens a scenario.
   *
   * @param dirty whether closing it now would lose something
   */
  public Document(SavedWork work, @Nullable Path file, boolean dirty) {
    scenario = byRange(work.scenario());
    results = work.results();
    this.file = file;
    saved = dirty ? null : work;
  }

  /** The same for one that has no plans. */
  public Document(Scenario scenario, @Nullable Path file, boolean dirty) {
    this(SavedWork.of(scenario), file, dirty);
  }

  /** All that a save writes. */
  public SavedWork work() {
    return new SavedWork(scenario, results);
  }

  /** Takes the plans and fronts as they now are, which is no step. */
  public void setResults(List<StoredResult> value) {
    if (!value.equals(results)) {
      results = value;
      onEdit.run();
    }
  }

  /** What its plans were made for, what was saved or opened, and what the last few steps left. */
  public List<Scenario> earlierInputs() {
    return Stream.of(
            results.stream().flatMap(result -> Stream.ofNullable(result.input())),
            Stream.ofNullable(saved).map(SavedWork::scenario),
            Stream.ofNullable(past.peekLast()).map(Step::scenario),
            past.stream().limit(MOST_EARLIER_INPUTS).map(Step::scenario))
        .flatMap(inputs -> inputs)
        .map(StoredResult::inputOf)
        .distinct()
        .toList();
  }

  public Scenario scenario() {
    return scenario;
  }

  public PlaceSelection selection() {
    return selection;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** When its file had last been changed, as of reading or writing it here; or 0. */
  public long fileTime() {
    return fileTime;
  }

  public void setFileTime(long millis) {
    fileTime = millis;
  }

  /** The name on its tab. */
  public String title() {
    if (file != null) {
      return String.valueOf(file.getFileName());
    }
    return scenario.name().isBlank() ? "Untitled" : scenario.name();
  }

  public boolean isDirty() {
    return !work().equals(saved);
  }

  /** Whether its file has this plan or front. */
  public boolean hasSaved(StoredResult result) {
    return saved != null && saved.results().contains(result);
  }

  /** Notes that this state of the scenario, which later edits may have left behind, is on disk. */
  public void markSaved(Path where, SavedWork written) {
    file = where;
    saved = written;
    onEdit.run();
  }

  /** Makes one step, unless it changes nothing. */
  public void edit(String label, UnaryOperator<Scenario> change) {
    endGesture();
    adjust(label, change);
    endGesture();
  }

  /** Makes part of a step, as in a drag. It goes on until {@link #endGesture} or another label. */
  public void adjust(String label, UnaryOperator<Scenario> change) {
    Scenario changed = change.apply(scenario);
    if (changed.equals(scenario)) {
      return;
    }
    if (!inGesture || !undoLabel().equals(Optional.of(label))) {
      past.push(new Step(label, scenario, selection, () -> {}, () -> {}));
    }
    inGesture = true;
    future.clear();
    show(changed, afterRemovals(changed));
  }

  /** Makes one step of something beside the scenario, such as deleting a plan. */
  public void act(String label, Runnable deed, Runnable undo) {
    endGesture();
    past.push(new Step(label, scenario, selection, undo, deed));
    future.clear();
    deed.run();
    onEdit.run();
  }

  public void endGesture() {
    inGesture = false;
  }

  public Optional<String> undoLabel() {
    return Optional.ofNullable(past.peek()).map(Step::label);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(future.peek()).map(Step::label);
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  /** Changes the selection, which is no step. */
  public void select(PlaceSelection value) {
    PlaceSelection valid = value.within(scenario);
    if (!valid.equals(selection)) {
      selection = valid;
      onSelect.run();
    }
  }

  /** Says who hears of edits and saves, and who of a mere change of the selection. */
  public void listen(Runnable edited, Runnable selected) {
    onEdit = edited;
    onSelect = selected;
  }

  /** A removal shifts the indices, which would then select other places. */
  private PlaceSelection afterRemovals(Scenario changed) {
    boolean shorter =
        changed.airspace().zones().size() < scenario.airspace().zones().size()
            || Stream.of(Role.values())
                .anyMatch(
                    role ->
                        changed.table(role).places().size() < scenario.table(role).places().size());
    return shorter ? PlaceSelection.NONE : selection;
  }

  /** The window asks for the range, so its messages name that, whatever a file or an edit gave. */
  private static Scenario byRange(Scenario value) {
    return value.settings().isByRange() ? value : value.withSettings(value.settings().byRange());
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    endGesture();
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.label(), scenario, selection, step.back(), step.go()));
      step.go().run();
      show(step.scenario(), step.selection());
    }
  }

  private void show(Scenario value, PlaceSelection selected) {
    scenario = byRange(value);
    selection = selected;
    onEdit.run();
  }
}
