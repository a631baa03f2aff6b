package org.perch.report.layers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Traffic;
import org.perch.report.tables.DeliveryTable;
import org.perch.report.tables.LastLegTable;
import org.perch.report.tables.ResultTable;
import org.perch.report.tables.RouteTable;
import org.perch.report.tables.SiteTable;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;

/** A plan as a table for each kind of feature, with a geometry for each row. For one thread. */
public final class PlanLayers {
  /** What GDAL's formats call the number and the geometry of a feature. */
  private static final Set<String> RESERVED =
      Set.of("fid", "ogc_fid", "geom", "geometry", "wkb_geometry");

  private final Outcome outcome;
  private final Courses courses;
  private final SiteTable hubs;
  private final SiteTable stations;
  private final RouteTable routes;
  private final DeliveryTable deliveries;
  private final LastLegTable lastLegs;

  public PlanLayers(Outcome outcome) {
    this.outcome = outcome;
    Traffic traffic = new Traffic(outcome.plan());
    courses = new Courses(outcome.prepared());
    hubs = SiteTable.hubs(outcome, traffic);
    stations = SiteTable.stations(outcome, traffic);
    routes = new RouteTable(outcome.plan(), traffic);
    deliveries = new DeliveryTable(outcome);
    lastLegs = new LastLegTable(outcome.plan());
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isOnEarth() {
    return outcome.scenario().space() == Space.GEOGRAPHIC;
  }

  public ResultTable table(FeatureKind kind) {
    return switch (kind) {
      case HUB -> hubs;
      case STATION -> stations;
      case ROUTE -> routes;
      case DELIVERY -> deliveries;
      case LAST_LEG -> lastLegs;
    };
  }

  /**
   * The names of each table's columns, as a GIS can hold them, also in one layer. One of the
   * input's gets {@code input_} in front where it is reserved, or differs from another only by
   * case.
   *
   * @param reserved the format's own names, in lower case
   */
  public Map<FeatureKind, List<String>> fields(Set<String> reserved) {
    Map<String, String> spellings = new HashMap<>();
    for (FeatureKind kind : FeatureKind.values()) {
      for (String own : table(kind).ownColumns()) {
        spellings.put(own, own);
      }
    }
    Map<FeatureKind, List<String>> fields = new EnumMap<>(FeatureKind.class);
    for (FeatureKind kind : FeatureKind.values()) {
      List<String> columns = table(kind).columns();
      List<String> names = new ArrayList<>(table(kind).ownColumns());
      for (String column : columns.subList(names.size(), columns.size())) {
        String name = column;
        while (isTaken(name, reserved, spellings)
            || names.contains(name)
            || (!name.equals(column) && columns.contains(name))) {
          name = "input_" + name;
        }
        spellings.put(name.toLowerCase(Locale.ROOT), name);
        names.add(name);
      }
      fields.put(kind, names);
    }
    return fields;
  }

  private static boolean isTaken(String name, Set<String> reserved, Map<String, String> spellings) {
    String key = name.toLowerCase(Locale.ROOT);
    return RESERVED.contains(key)
        || reserved.contains(key)
        || !spellings.getOrDefault(key, name).equals(name);
  }

  /**
   * A row's geometry: one part of one point for a place, and for a line its parts on each side of
   * the date line. It is empty without coordinates.
   */
  public List<List<Point>> geometry(FeatureKind kind, int row) {
    Plan plan = outcome.plan();
    return switch (kind) {
      case HUB, STATION, DELIVERY -> point(place(kind, row).point());
      case ROUTE -> line(courses.route(plan.routes().get(row)));
      case LAST_LEG -> {
        int delivery = lastLegs.delivery(row);
        yield line(courses.lastLeg(plan.servedFrom(delivery), delivery));
      }
    };
  }

  /** The place that a row is, or that its line leads to. */
  public Place place(FeatureKind kind, int row) {
    Scenario scenario = outcome.scenario();
    return switch (kind) {
      case HUB -> hubs.place(row);
      case STATION -> stations.place(row);
      case ROUTE -> scenario.site(outcome.plan().routes().get(row).terminal());
      case DELIVERY -> scenario.deliveries().places().get(row);
      case LAST_LEG -> scenario.deliveries().places().get(lastLegs.delivery(row));
    };
  }

  private List<List<Point>> point(@Nullable Point point) {
    if (point == null) {
      return List.of();
    }
    return List.of(List.of(isOnEarth() ? new Point(DateLine.wrap(point.x()), point.y()) : point));
  }

  private List<List<Point>> line(List<Point> course) {
    if (course.isEmpty()) {
      return List.of();
    }
    return isOnEarth() ? DateLine.cut(course) : List.of(course);
  }
}
