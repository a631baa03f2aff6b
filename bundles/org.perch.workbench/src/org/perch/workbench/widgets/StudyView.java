package org.perch.workbench.widgets;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.perch.workbench.document.Topic;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;

/**
 * A view of the scenario in front. It shows a hint while it has nothing else to show, and puts off
 * its updates while it is hidden.
 */
public abstract class StudyView {
  @Inject protected Workspace workspace;
  @Inject protected Commands commands;
  private final StackLayout stack = new StackLayout();
  private final Set<Topic> pending = EnumSet.allOf(Topic.class);
  private Composite content;
  private Composite placeholder;
  private Label hint;

  /** Makes the controls, in a grid of one column. */
  protected abstract void build(Composite parent);

  /** Brings the controls up to date. After a change of scenario, every topic is given. */
  protected abstract void refresh(Study study, Set<Topic> topics);

  /** The control that the keyboard goes to. */
  protected abstract Control focusControl();

  /** Why there is nothing to show, or empty where there is something. */
  protected String hint(Study study) {
    return "";
  }

  /** Adds what goes under the hint while a scenario is open, such as a button. */
  protected void buildOffer(Composite parent) {}

  /** Acts on the scenario in front. */
  protected final void withStudy(Consumer<Study> action) {
    workspace.active().ifPresent(action);
  }

  @PostConstruct
  final void create(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    content = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    placeholder = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 8).spacing(0, 10).applyTo(placeholder);
    hint = Controls.styled(new Label(placeholder, SWT.WRAP | SWT.CENTER), "muted");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.END)
        .grab(true, true)
        .hint(40, SWT.DEFAULT)
        .applyTo(hint);
    Composite offer = Controls.columns(placeholder, 1);
    GridDataFactory.fillDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, true)
        .hint(SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(offer);
    buildOffer(offer);
    if (offer.getChildren().length == 0) {
      ((GridData) offer.getLayoutData()).heightHint = 1;
    }
    build(content);
    Consumer<Set<Topic>> update =
        topics -> {
          pending.addAll(topics.contains(Topic.ACTIVE) ? EnumSet.allOf(Topic.class) : topics);
          offer.setVisible(workspace.active().isPresent());
          if (root.isVisible()) {
            update();
          }
        };
    workspace.follow(root, workspace::isActive, update);
    Display display = root.getDisplay();
    Listener catchUp =
        event ->
            display.asyncExec(
                () -> {
                  if (!root.isDisposed() && root.isVisible()) {
                    update();
                  }
                });
    // Any of its ancestors may be what was hidden, and a drag gives it new ones.
    display.addFilter(SWT.Show, catchUp);
    root.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Show, catchUp));

    offer.setVisible(workspace.active().isPresent());
    update();
  }

  @Focus
  final void focus() {
    update();
    if (!(content.equals(stack.topControl) ? focusControl() : placeholder).setFocus()) {
      placeholder.getParent().forceFocus();
    }
  }

  private void update() {
    if (pending.isEmpty()) {
      return;
    }
    Study study = workspace.active().orElse(null);
    String reason = study == null ? "No scenario is open." : hint(study);
    Composite top = reason.isEmpty() ? content : placeholder;
    if (!top.equals(stack.topControl) || !reason.equals(hint.getText())) {
      stack.topControl = top;
      hint.setText(reason);
      content.getParent().layout(true, true);
    }
    if (study != null && reason.isEmpty()) {
      Set<Topic> topics = EnumSet.copyOf(pending);
      pending.clear();
      refresh(study, topics);
    }
  }
}
