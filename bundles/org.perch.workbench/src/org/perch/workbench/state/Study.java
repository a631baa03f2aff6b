package org.perch.workbench.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.perch.io.formats.FileFormats;
import org.perch.scenario.Scenario;
import org.perch.workbench.document.Document;

/** An open scenario, with all that is worked out for it. */
public final class Study {
  private final String key = UUID.randomUUID().toString();
  private final Document document;
  private final Workspace workspace;
  private final Checker checker;
  private final Plans plans;
  private final Solving solving;
  private final OutageAnalysis outages;
  private final List<Path> inputs = new ArrayList<>();
  private Scenario followed;

  /** Starts to check the document. */
  Study(Document document, Workspace workspace) {
    this.document = document;
    this.workspace = workspace;
    followed = document.scenario();
    checker = new Checker(this, workspace);
    plans = new Plans(document, this::changed);
    solving = new Solving(this, workspace);
    outages = new OutageAnalysis(this, workspace);
    document.listen(this::edited, this::changed);
    plans.restore(workspace);
  }

  /** A name that no other study has. */
  public String key() {
    return key;
  }

  public Document document() {
    return document;
  }

  public Scenario scenario() {
    return document.scenario();
  }

  public Checker checker() {
    return checker;
  }

  public Plans plans() {
    return plans;
  }

  public Solving solving() {
    return solving;
  }

  public OutageAnalysis outages() {
    return outages;
  }

  /** Notes files that the scenario was read from. */
  public void readFrom(List<Path> files) {
    inputs.addAll(FileFormats.withSidecars(files));
  }

  /** The files that no export may overwrite. */
  public List<Path> inputs() {
    return Stream.concat(inputs.stream(), document.file().stream()).toList();
  }

  /** Tells the user of something in passing, by name, since another scenario may be in front. */
  void say(String what, String news) {
    if (workspace.studies().contains(this)) {
      workspace.say(what + " of " + document.title() + ". " + news);
    }
  }

  void changed() {
    outages.followPlan();
    workspace.send(Events.RESULTS, this);
  }

  private void edited() {
    if (!scenario().equals(followed)) {
      followed = scenario();
      plans.relabel();
      checker.edited();
      solving.edited();
    }
    workspace.send(Events.DOCUMENT, this);
  }

  void close() {
    checker.close();
    plans.close();
    solving.stop();
  }
}
