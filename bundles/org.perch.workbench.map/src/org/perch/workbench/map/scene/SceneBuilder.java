package org.perch.workbench.map.scene;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Prepared;
import org.perch.checks.Unreachable;
import org.perch.coverage.Drone;
import org.perch.geometry.Zone;
import org.perch.model.plan.PlannedRoute;
import org.perch.planning.outage.Outages;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.Notation;
import org.perch.presentation.PlanWording;
import org.perch.presentation.symbols.Marker;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.map.render.Areas;
import org.perch.workbench.map.render.Discs;
import org.perch.workbench.map.render.Figure;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Lines;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Markers;
import org.perch.workbench.map.render.Spots;

/** Builds the scene after each change, and uses again the costly parts that still hold. */
public final class SceneBuilder {
  private static final int MOST_NAMES = 45;
  private static final List<Role> CHOSEN_SITES = List.of(Role.HUB_CANDIDATE, Role.CANDIDATE);

  private final Memo<Geography> geography = new Memo<>();

  private final Memo<Lines> links = new Memo<>();
  private final Memo<Overlay> network = new Memo<>();
  private final Memo<Overlay> comparison = new Memo<>();

  private final Memo<Overlay> minutes = new Memo<>();
  private final Surroundings surroundings;
  private MapContent content;

  /** Calls back, on any thread, when a part that takes a while is ready for the next scene. */
  public SceneBuilder(MapContent content, Runnable onChange) {
    this.content = content;
    surroundings = new Surroundings(onChange);
  }

  /** Stops the work on such parts. */
  public void close() {
    surroundings.close();
  }

  public MapContent content() {
    return content;
  }

  public void setContent(MapContent value) {
    content = value;
  }

  /** A table's places in the map's plane. */
  public Spots spots(Role role) {
    return geography().spots(content.scenario().table(role));
  }

  /** The zones in the map's plane. */
  public Areas areas() {
    return surroundings.zones(content.scenario(), geography().projection());
  }

  /** The box around a selection, or around everything if nothing is selected. */
  public Optional<Rectangle2D> bounds(PlaceSelection selection) {
    boolean all = selection.size() == 0;
    Stream<Rectangle2D> places =
        Stream.of(Role.values())
            .flatMap(
                role ->
                    (all ? spots(role) : spots(role).only(selection.indices(role)))
                        .bounds().stream());
    IntStream areas =
        all && Stream.of(Role.values()).allMatch(role -> spots(role).size() == 0)
            ? IntStream.range(0, content.scenario().airspace().zones().size())
            : selection.zones();
    return Stream.concat(places, areas.mapToObj(areas()::bounds)).reduce(Rectangle2D::createUnion);
  }

  /** The scene as it is now, with the layers that are shown. */
  public Scene build(Predicate<Layer> shows) {
    ShownPlan shown =
        Optional.ofNullable(content.shown())
            .filter(plan -> plan.scenario().space() == content.scenario().space())
            .orElse(null);

    ShownPlan current =
        shown != null && (content.following() || shown.fits(content.scenario())) ? shown : null;
    Overlay plan =
        shown == null || !shows.test(Layer.PLAN) ? Overlay.NONE : plan(shown, current == null);
    Overlay focus = shown == null || !shows.test(Layer.PLAN) ? Overlay.NONE : focus(shown);
    List<Scene.Item> items = new ArrayList<>();
    BiConsumer<Layer, Figure> add = (layer, figure) -> items.add(new Scene.Item(layer, figure));
    addGround(add, current, shows);
    add.accept(Layer.CANDIDATES, candidates(Marker.GENERATED_CANDIDATE, true));
    add.accept(Layer.CANDIDATES, candidates(Marker.CANDIDATE, false));
    plan.under().forEach(figure -> add.accept(Layer.PLAN, figure));
    focus.under().forEach(figure -> add.accept(Layer.PLAN, figure));
    for (Role role : CHOSEN_SITES) {
      add.accept(Layer.of(role), sites(role, Marker.REQUIRED, Status.REQUIRED));
    }
    add.accept(
        Layer.HUB_CANDIDATES,
        sites(Role.HUB_CANDIDATE, Marker.HUB_CANDIDATE, Status.CANDIDATE, Status.REQUIRED));
    ShownPlan flown =
        shows.test(Layer.PLAN) && shows.test(Layer.DELIVERIES) ? withSameDeliveries(current) : null;
    // The colours of outages are too like those of minutes to share a map.
    Overlay bands =
        flown != null && shows.test(Layer.MINUTES) && content.outages() == null
            ? minutes.get(
                List.of(flown, geography()), () -> new PlanFigures(geography(), flown).byMinutes())
            : Overlay.NONE;
    if (bands.under().isEmpty()) {
      add.accept(Layer.DELIVERIES, deliveries(flown));
    }
    bands.under().forEach(band -> add.accept(Layer.MINUTES, band));
    for (Role role : CHOSEN_SITES) {
      add.accept(Layer.of(role), sites(role, Marker.FORBIDDEN, Status.FORBIDDEN));
    }
    if (shown != null && current == null) {
      List<Place> now = content.scenario().deliveries().places();
      add.accept(Layer.PLAN, new PlanFigures(geography(), shown).unservedAmong(now));
    }
    unserved(current).ifPresent(figure -> add.accept(Layer.DELIVERIES, figure));
    if (current != null) {
      add.accept(
          Layer.PLAN,
          geography()
              .deliveryMarkers(
                  Marker.UNPROTECTED,
                  current.scenario(),
                  content.unprotected().stream().mapToInt(Integer::intValue)));
    }
    if (shown != null) {
      add.accept(Layer.PLAN, new PlanFigures(geography(), shown).generated());
    }
    plan.over().forEach(figure -> add.accept(Layer.PLAN, figure));
    bands.over().forEach(band -> add.accept(Layer.MINUTES, band));
    if (shown != null && content.outages() == null) {
      new PlanFigures(geography(), shown)
          .newHubs()
          .forEach(figure -> add.accept(Layer.PLAN, figure));
    }
    add.accept(Layer.HUBS, new Markers(Marker.HUB, spots(Role.HUB)));
    Outages tested = content.outages();
    if (shown != null && tested != null && shows.test(Layer.PLAN)) {
      new PlanFigures(geography(), shown)
          .risks(tested, true)
          .forEach(figure -> add.accept(Layer.HUBS, figure));
    }
    focus.over().forEach(figure -> add.accept(Layer.PLAN, figure));
    selection().forEach(figure -> add.accept(Layer.SELECTION, figure));
    return new Scene(
        geography().projection(),
        items.stream().filter(item -> shows.test(item.layer())).toList(),
        names(shows.test(Layer.PLAN) ? shown : null).stream()
            .filter(names -> shows.test(Layer.LABELS) && shows.test(names.layer()))
            .toList());
  }

  private void addGround(
      BiConsumer<Layer, Figure> add, @Nullable ShownPlan shown, Predicate<Layer> shows) {
    MapProjection projection = geography().projection();
    if (shows.test(Layer.RELIEF) && content.scenario().terrain() != null) {
      surroundings
          .relief(content, projection, bounds(PlaceSelection.NONE))
          .ifPresent(relief -> add.accept(Layer.RELIEF, relief));
    }
    add.accept(Layer.OUTLINES, surroundings.outlines(content.scenario(), projection));
    if (content.scenario().distances() == null) {
      add.accept(Layer.REACH, reach(shown));
    }
    add.accept(Layer.ZONES, areas().switchedOff());
    add.accept(Layer.ZONES, areas());
    checked()
        .filter(prepared -> shows.test(Layer.LINKS))
        .ifPresent(
            prepared ->
                add.accept(
                    Layer.LINKS,
                    links.get(List.of(prepared, geography()), () -> geography().links(prepared))));
  }

  private Geography geography() {
    MapProjection projection = MapProjection.of(content.scenario());
    return geography.get(List.of(projection), () -> new Geography(projection));
  }

  private Optional<Prepared> checked() {
    return Optional.ofNullable(content.checked()).filter(Prepared::hasProblem);
  }

  /** A delivery that is being dragged has left the place where the plan has it. */
  private @Nullable ShownPlan withSameDeliveries(@Nullable ShownPlan shown) {
    return shown != null && shown.scenario().deliveries().equals(content.scenario().deliveries())
        ? shown
        : null;
  }

  /** Those that go by ground have a symbol of their own. */
  private Markers deliveries(@Nullable ShownPlan shown) {
    return shown != null && shown.plan().problem().hasGroundCost()
        ? new PlanFigures(geography(), shown).served()
        : new Markers(Marker.DELIVERY, spots(Role.DELIVERY));
  }

  private Overlay plan(ShownPlan shown, boolean outdated) {
    PlanFigures figures = new PlanFigures(geography(), shown);
    Overlay own =
        network.get(List.of(shown, outdated, geography()), () -> figures.network(outdated));
    Overlay other =
        Optional.ofNullable(content.compared())
            .map(
                against ->
                    comparison.get(
                        List.of(shown, against, geography()), () -> figures.comparedWith(against)))
            .orElse(Overlay.NONE);
    List<Figure> stations =
        Optional.ofNullable(content.outages())
            .map(outages -> figures.risks(outages, false))
            .orElse(own.over());
    return new Overlay(
        Stream.concat(other.under().stream(), own.under().stream()).toList(),
        Stream.concat(other.over().stream(), stations.stream()).toList());
  }

  private Overlay focus(ShownPlan shown) {
    PlanFigures figures = new PlanFigures(geography(), shown);
    Finding.Subject subject = content.selection().single().orElse(null);
    int number = subject == null ? -1 : shown.numberOf(content.scenario(), subject).orElse(-1);
    if (subject == null || number < 0) {
      return Overlay.NONE;
    }
    if (subject.role() == Role.DELIVERY) {
      return figures.flight(number);
    }
    return Optional.ofNullable(content.failure())
        .map(figures::failure)
        .orElseGet(() -> figures.dependants(number));
  }

  /**
   * Around the sites that deliver, as far as a limit on time allows, or without a plan around all
   * that could.
   */
  private Discs reach(@Nullable ShownPlan shown) {
    double radius = Drone.of(content.scenario()).longestCover();
    double limit =
        shown == null
            ? Double.POSITIVE_INFINITY
            : DeliveryTimes.commonLimit(shown.plan().problem());
    IntToDoubleFunction fromHub = index -> Math.min(radius, limit);
    List<Discs.Around> groups =
        new ArrayList<>(List.of(new Discs.Around(spots(Role.HUB), fromHub)));
    String key = radius > 0 ? Pen.REACH.legend() : "";
    if (shown == null) {
      for (Role role : CHOSEN_SITES) {
        groups.add(new Discs.Around(spotsWith(role, Status.CANDIDATE, Status.REQUIRED), fromHub));
      }
    } else {
      Scenario scenario = shown.scenario();
      List<PlannedRoute> routes = shown.plan().routes();
      groups.add(new Discs.Around(geography().sites(scenario, shown.newHubs()), fromHub));
      groups.add(
          new Discs.Around(
              geography().sites(scenario, routes.stream().mapToInt(PlannedRoute::terminal)),
              index -> Math.max(0, Math.min(radius, limit - routes.get(index).effectiveLength()))));
      key =
          Double.isFinite(limit)
              ? PlanWording.reachKey(scenario, shown.plan().problem(), Notation.of(scenario))
              : key;
    }
    return new Discs(groups, key, geography().projection());
  }

  private Markers candidates(Marker marker, boolean generated) {
    List<Place> places = content.scenario().candidates().places();
    Spots all = spots(Role.CANDIDATE);
    IntStream own =
        IntStream.range(0, places.size())
            .filter(
                index ->
                    places.get(index).status() == Status.CANDIDATE
                        && places.get(index).isGenerated() == generated);
    return new Markers(marker, all.only(own), all, Marker.CANDIDATE.size());
  }

  private Markers sites(Role role, Marker marker, Status... which) {
    return new Markers(marker, spotsWith(role, which));
  }

  private Spots spotsWith(Role role, Status... which) {
    List<Place> places = content.scenario().table(role).places();
    List<Status> wanted = List.of(which);
    return spots(role)
        .only(
            IntStream.range(0, places.size())
                .filter(index -> wanted.contains(places.get(index).status())));
  }

  private Optional<Markers> unserved(@Nullable ShownPlan shown) {
    if (shown != null) {
      return Optional.of(new PlanFigures(geography(), shown).unserved());
    }
    return checked()
        .map(
            prepared ->
                geography()
                    .deliveryMarkers(
                        Marker.UNREACHABLE,
                        prepared.scenario(),
                        prepared.unreachable().stream().mapToInt(Unreachable::delivery)));
  }

  private List<Figure> selection() {
    PlaceSelection selection = content.selection();
    List<Zone> chosen =
        selection.zones().mapToObj(content.scenario().airspace().zones()::get).toList();
    List<Figure> figures =
        new ArrayList<>(List.of(Areas.borders(chosen, geography().projection(), Pen.SELECTED)));
    for (Role role : Role.values()) {
      figures.add(
          new Markers(
              selection.size() > 1 ? Marker.ONE_OF_SELECTED : Marker.SELECTED,
              spots(role).only(selection.indices(role))));
    }
    return figures;
  }

  private List<Scene.Names> names(@Nullable ShownPlan shown) {
    Scenario scenario = content.scenario();
    List<Scene.Names> names = new ArrayList<>();
    content
        .selection()
        .single()
        .ifPresent(
            subject -> {
              Place place = scenario.table(subject.role()).places().get(subject.index());
              names.add(
                  new Scene.Names(
                      Layer.SELECTION,
                      spots(subject.role()).only(IntStream.of(subject.index())),
                      index -> place,
                      15,
                      1));
            });
    names.add(
        new Scene.Names(
            Layer.HUBS, spots(Role.HUB), scenario.hubs().places()::get, 10, MOST_NAMES));
    if (shown != null) {
      int[] hubs = shown.newHubs().toArray();
      names.add(
          new Scene.Names(
              Layer.HUBS,
              geography().sites(shown.scenario(), IntStream.of(hubs)),
              index -> shown.scenario().site(hubs[index]),
              12,
              MOST_NAMES));
      int[] stations = shown.plan().stations();
      names.add(
          new Scene.Names(
              Layer.PLAN,
              geography().sites(shown.scenario(), IntStream.of(stations)),
              index -> shown.scenario().site(stations[index]),
              10,
              MOST_NAMES / 3));
    }
    for (Role role : List.of(Role.DELIVERY, Role.HUB_CANDIDATE, Role.CANDIDATE)) {
      // Beside a plan, the names of the hubs that it passes over would drown those of the hubs that
      // it builds.
      int most = role == Role.HUB_CANDIDATE && shown != null ? MOST_NAMES / 9 : MOST_NAMES;
      names.add(
          new Scene.Names(
              Layer.of(role), spots(role), scenario.table(role).places()::get, 7, most));
    }
    surroundings.outlineNames(scenario, geography().projection()).ifPresent(names::add);
    return names;
  }
}
