package org.perch.workbench.widgets;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.text.Figures;

/** The values of a column or a property, each with a box to tick. */
public final class ValueList {
  private static final int MOST_VALUES = 2000;

  private final CheckboxTableViewer viewer;

  /** Adds it to a grid. */
  public ValueList(Composite parent, Consumer<List<String>> onTick) {
    viewer = CheckboxTableViewer.newCheckList(parent, SWT.BORDER | SWT.SINGLE);
    viewer.getTable().setData("name", "Values");
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.addCheckStateListener(event -> onTick.accept(ticked()));
  }

  public Control control() {
    return viewer.getTable();
  }

  /** Shows values, none ticked, each with how many have it. Of very many it shows the commonest. */
  public void show(Map<String, Integer> counts) {
    Set<String> common =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_VALUES)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    viewer.setInput(List.of());
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(
            value ->
                (value.equals("") ? "(empty)" : value.toString().replace('\n', ' '))
                    + " ("
                    + Figures.grouped(counts.getOrDefault(value.toString(), 0))
                    + ")"));
    viewer.setInput(counts.keySet().stream().filter(common::contains).toList());
  }

  public List<String> ticked() {
    return Stream.of(viewer.getCheckedElements()).map(String.class::cast).toList();
  }
}
