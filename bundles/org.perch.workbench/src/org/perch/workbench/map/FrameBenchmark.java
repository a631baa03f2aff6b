package org.perch.workbench.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.perch.coverage.generate.RandomInstance;
import org.perch.model.scenario.Role;
import org.perch.model.scenario.Scenario;
import org.perch.model.scenario.SolverSettings;
import org.perch.workbench.document.Document;
import org.perch.workbench.document.Edits;
import org.perch.workbench.render.Layer;
import org.perch.workbench.render.Spots;
import org.perch.workbench.render.Viewport;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;

/**
 * {@code perch workbench --benchmark}: times frames of the real map, with 10,000 candidates,
 * 100,000 deliveries and a plan. A frame is the whole of the paint event, from the figures to the
 * window.
 */
public final class FrameBenchmark {
  private static final int CANDIDATES = 10_000;
  private static final int DELIVERIES = 100_000;
  private static final int WARM_UP_FRAMES = 30;
  private static final int FRAMES = 60;

  private final MapCanvas map;
  private final Display display;

  private FrameBenchmark(MapCanvas map) {
    this.map = map;
    display = map.control().getDisplay();
  }

  /** Opens and solves the instance, prints the times, and then calls back. */
  public static void run(Workspace workspace, Supplier<Optional<MapCanvas>> maps, Runnable done) {
    Scenario scenario = new RandomInstance(10, CANDIDATES, DELIVERIES, 1.5, 1).scenario();
    SolverSettings quick = SolverSettings.DEFAULT.withId("local-search").withTimeLimit(10);
    Study study =
        workspace.open(
            new Document(
                Edits.settings(settings -> settings.withSolver(quick).withSkipUnreachable(true))
                    .apply(scenario),
                null,
                false));
    FrameBenchmark benchmark = new FrameBenchmark(maps.get().orElseThrow());
    benchmark.await(() -> study.checker().current().isPresent());
    Viewport view = benchmark.map.view();
    System.out.printf(
        Locale.ROOT,
        "%,d candidates and %,d deliveries on a map of %d x %d points, %d frames each%n%n",
        CANDIDATES,
        DELIVERIES,
        view.width(),
        view.height(),
        FRAMES);
    System.out.printf("%-34s %10s %10s%n", "frame", "median ms", "worst ms");
    double places =
        benchmark.measure(
            "places only, all in view", 1, layer -> layer.ordinal() <= Layer.DELIVERIES.ordinal());
    benchmark.measure("every layer, no plan, all in view", 1, layer -> true);
    study.solving().solve();
    benchmark.await(() -> !study.solving().isBusy());
    for (int zoom : new int[] {1, 4, 16, 64}) {
      benchmark.measure("every layer and a plan, zoom " + zoom, zoom, layer -> true);
    }
    double plain = benchmark.measureToolkit();
    System.out.printf(
        Locale.ROOT,
        "%nOne toolkit call for each place takes %.0f ms, which is %.0f times as long as \"places"
            + " only\".%n",
        plain,
        plain / places);
    done.run();
  }

  private double measure(String name, int zoom, Predicate<Layer> layers) {
    map.fit();
    map.zoom(zoom);
    List<Double> millis = new ArrayList<>();
    map.showOnly(layers, millis::add);
    while (millis.size() < WARM_UP_FRAMES + FRAMES) {
      int painted = millis.size();
      map.setView(map.view().panned(Math.cos(painted / 5.0) * 4, Math.sin(painted / 5.0) * 4));
      await(() -> millis.size() > painted);
    }
    List<Double> sorted = millis.stream().skip(WARM_UP_FRAMES).sorted().toList();
    double median = sorted.get(sorted.size() / 2);
    System.out.printf(
        Locale.ROOT, "%-34s %10.1f %10.1f%n", name, median, sorted.get(sorted.size() - 1));
    return median;
  }

  /** The usual way to draw a map, for comparison. */
  private double measureToolkit() {
    map.fit();
    Viewport view = map.view();
    Image image = new Image(display, view.width(), view.height());
    GC gc = new GC(image);
    gc.setAntialias(SWT.ON);
    long start = System.nanoTime();
    for (Role role : Role.values()) {
      Spots spots = map.builder.spots(role);
      for (int index = 0; index < spots.size(); index++) {
        gc.fillOval((int) view.screenX(spots.x(index)), (int) view.screenY(spots.y(index)), 3, 3);
      }
    }
    gc.dispose();
    image.dispose();
    return (System.nanoTime() - start) / 1e6;
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }
}
