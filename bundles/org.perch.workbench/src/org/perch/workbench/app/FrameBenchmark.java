package org.perch.workbench.app;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.SolverSettings;
import org.perch.sites.RandomInstance;
import org.perch.workbench.document.Document;
import org.perch.workbench.document.Edits;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.map.MapStyle;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Spots;
import org.perch.workbench.map.render.Viewport;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;

/**
 * What {@code perch bench frames} starts: times frames of the real map, with 10,000 candidates,
 * 100,000 deliveries, the land and a plan. A frame is the whole of the paint event, from the
 * figures to the window.
 */
final class FrameBenchmark {
  private static final int CANDIDATES = 10_000;
  private static final int DELIVERIES = 100_000;
  private static final int WARM_UP_FRAMES = 15;
  private static final int FRAMES = 30;

  private final MapCanvas map;
  private final Display display;
  private final List<Time> times = new ArrayList<>();
  private Time frameStart = Time.now();

  /**
   * Milliseconds by the clock, and of this thread's processor time, which other programs leave
   * alone.
   */
  private record Time(double clock, double processor) {
    static Time now() {
      return new Time(
          System.nanoTime() / 1e6,
          ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6);
    }

    Time elapsed() {
      Time now = now();
      return new Time(now.clock - clock, now.processor - processor);
    }
  }

  private FrameBenchmark(MapCanvas map) {
    this.map = map;
    display = map.control().getDisplay();
    // A filter hears of the event before the map does, and a listener that is added now, after it.
    display.addFilter(SWT.Paint, event -> frameStart = Time.now());
    map.control().addListener(SWT.Paint, event -> times.add(frameStart.elapsed()));
  }

  /** Opens and solves the instance, and prints the times. */
  static void run(Workspace workspace, Editors editors) {
    Scenario scenario = inGreece(new RandomInstance(10, CANDIDATES, DELIVERIES, 1.5, 1).scenario());
    SolverSettings quick = SolverSettings.DEFAULT.withId("local-search").withTimeLimit(10);
    Study study =
        workspace.open(
            new Document(
                Edits.settings(settings -> settings.withSolver(quick).withSkipUnreachable(true))
                    .apply(scenario),
                null,
                false));
    FrameBenchmark benchmark = new FrameBenchmark(editors.map().orElseThrow());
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
    System.out.printf("%-34s %10s %10s %14s%n", "frame", "median ms", "worst ms", "processor ms");
    double places = benchmark.measure("places only, all in view", 1, FrameBenchmark::isPlaces);
    benchmark.measure("places and the land", 1, layer -> layer == Layer.LAND || isPlaces(layer));
    benchmark.measure("every layer, no plan, all in view", 1, layer -> layer != Layer.RELIEF);
    study.solving().solve();
    benchmark.await(() -> !study.solving().isBusy());
    for (int zoom : new int[] {1, 4, 16, 64}) {
      benchmark.measure(
          "every layer and a plan, zoom " + zoom, zoom, layer -> layer != Layer.RELIEF);
    }
    benchmark.measure("the same, with half the world", 1 / 32.0, layer -> layer != Layer.RELIEF);
    benchmark.measure("all in view, with relief", 1, layer -> true);
    benchmark.map.fit();
    Time start = Time.now();
    benchmark.drawWithToolkit();
    double plain = start.elapsed().processor();
    System.out.printf(
        Locale.ROOT,
        "%nOne toolkit call for each place takes %.0f processor ms, which is %.0f times as long as"
            + " \"places only\".%n",
        plain,
        plain / places);
    if (study.plans().shown().isEmpty()) {
      System.out.println("The solve gave no plan, so these frames had none.");
    }
  }

  private static boolean isPlaces(Layer layer) {
    return layer.ordinal() <= Layer.DELIVERIES.ordinal();
  }

  /** Lays the square of side 100 over the Aegean, for its many shores, and over made-up hills. */
  private static Scenario inGreece(Scenario square) {
    Scenario scenario = square.withSpace(Space.GEOGRAPHIC);
    for (Role role : Role.values()) {
      scenario =
          Edits.change(
              scenario,
              role,
              IntStream.range(0, scenario.table(role).places().size()),
              place -> {
                Point point = Objects.requireNonNull(place.point());
                return place.withPoint(new Point(21.5 + point.x() * 0.057, 36 + point.y() * 0.045));
              });
    }
    Ground hills =
        Ground.of(
            new Extent(18, 34, 31, 43),
            1300,
            900,
            (lon, lat) -> 60 + 50 * Math.sin(90 * lon) * Math.sin(70 * lat));
    double kilometresPerUnit = 5;
    return scenario
        .withSettings(square.settings().withRadius(square.settings().radius() * kilometresPerUnit))
        .withTerrain(Terrain.of("hills", hills));
  }

  private double measure(String name, double zoom, Predicate<Layer> layers) {
    map.fit();
    map.zoom(zoom);
    MapStyle usual = map.style();
    Set<Layer> shown = Stream.of(Layer.values()).filter(layers).collect(Collectors.toSet());
    map.setStyle(new MapStyle(usual.theme(), shown, usual.legend(), usual.baseMap()));
    times.clear();
    while (times.size() < WARM_UP_FRAMES + FRAMES) {
      int painted = times.size();
      map.setView(map.view().panned(Math.cos(painted / 5.0) * 4, Math.sin(painted / 5.0) * 4));
      await(() -> times.size() > painted);
    }
    double[] clock =
        times.stream().skip(WARM_UP_FRAMES).mapToDouble(Time::clock).sorted().toArray();
    double[] processor =
        times.stream().skip(WARM_UP_FRAMES).mapToDouble(Time::processor).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-34s %10.1f %10.1f %14.1f%n",
        name,
        clock[FRAMES / 2],
        clock[clock.length - 1],
        processor[FRAMES / 2]);
    return processor[FRAMES / 2];
  }

  /** The usual way to draw a map, for comparison. */
  private void drawWithToolkit() {
    Viewport view = map.view();
    Image image = new Image(display, view.width(), view.height());
    GC gc = new GC(image);
    gc.setAntialias(SWT.ON);
    for (Role role : Role.values()) {
      Spots spots = map.spots(role);
      for (int index = 0; index < spots.size(); index++) {
        gc.fillOval((int) view.screenX(spots.x(index)), (int) view.screenY(spots.y(index)), 3, 3);
      }
    }
    gc.dispose();
    image.dispose();
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }
}
