package org.perch.workbench.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.formats.FileFormats;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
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
  private String news = "";
  private String unseen = "";
  private Events.@Nullable Failure failure;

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

  /** Takes a terrain that has just been read, and tries again whatever lacked it. */
  public void useTerrain(Terrain terrain) {
    document.edit("Choose the terrain", now -> now.withTerrain(terrain));
    // A file that was put back in its place mends the scenario without any edit.
    checker.edited();
    plans.follow(terrain, workspace);
  }

  /** Notes files that the scenario was read from. */
  public void readFrom(List<Path> files) {
    inputs.addAll(FileFormats.withSidecars(files));
  }

  /** The files that no export may overwrite. */
  public List<Path> inputs() {
    return Stream.concat(inputs.stream(), document.file().stream()).toList();
  }

  /** What its last solve came to, until the next edit or solve; or empty. */
  public String news() {
    return news;
  }

  /** A few words on what has happened to it behind another scenario; or empty. */
  public String unseen() {
    return unseen;
  }

  /** Leaves a sentence for while it is in front, and a brief one for until then. */
  void say(String brief, String sentence) {
    news = sentence;
    unseen = isInFront() ? "" : brief;
    changed();
  }

  void forgetNews() {
    news = "";
  }

  /** A failure's message and its fixes wait until the scenario that they are about is in sight. */
  void fail(String brief, Events.Failure value) {
    failure = value;
    say(brief, "");
    if (isInFront()) {
      cameToFront();
    }
  }

  void cameToFront() {
    unseen = "";
    Events.Failure due = failure;
    failure = null;
    if (due != null) {
      workspace.send(Events.FAILURE, due);
    }
  }

  private boolean isInFront() {
    return workspace.active().filter(this::equals).isPresent();
  }

  void changed() {
    outages.followPlan();
    workspace.send(Events.RESULTS, this);
  }

  private void edited() {
    news = "";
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
