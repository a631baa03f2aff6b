package org.perch.io.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perch.io.InputException;
import org.perch.io.crs.GeodeticDatum.Shift;
import org.perch.text.Spelling;

/** Reads a coordinate system from well-known text, version 1 or 2. */
final class WktSystem {
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};

  /** Version 1 gives meridians in degrees, but some writers give that of Paris in grads. */
  private static final double PARIS_IN_GRADS = 2.5969213;

  private final WktNode system;
  private final WktNode geographic;

  private WktSystem(WktNode system) {
    this.system = system;
    geographic = system.is(PROJECTED) ? system.child(GEOGRAPHIC) : system;
  }

  /**
   * What the text spells out counts, since a code may be left over from before an edit. The code
   * stands in where the text is beyond Perch, or says by an extension that it is not the whole
   * truth.
   */
  static Crs read(String text) throws InputException {
    WktNode system = WktNode.parse(text);
    while (system.is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS")
        && !system.children().isEmpty()) {
      system = system.children().get(0);
    }
    WktNode authority = system.child("AUTHORITY", "ID");
    String code = authority.key().equals("epsg") ? authority.value(1) : "";
    try {
      return new WktSystem(system).spelledOut(code);
    } catch (InputException e) {
      Crs coded = Crs.ofCode(code);
      if (coded == null) {
        throw e;
      }
      return coded;
    }
  }

  private Crs spelledOut(String code) throws InputException {
    if (!geographic.is(GEOGRAPHIC)
        || geographic.child("CS").key().matches("cartesian|spherical")
        || geographic.child("DERIVINGCONVERSION").exists()) {
      throw refusal("it is neither a map projection nor longitude and latitude");
    }
    WktNode angle = unit(geographic);
    double degrees = angle.exists() ? degrees(angle) : 1;
    GeodeticDatum datum = datum(degrees);
    Definition definition =
        system.is(PROJECTED)
            ? projection(degrees)
            : new Definition(Definition.GEOGRAPHIC, Map.of("unit", degrees), "");
    if (!(definition.get("unit", 1) > 0 && definition.get("k", 1) > 0.01)
        || !(Math.abs(datum.meridian()) <= 360)) {
      throw refusal("its unit, its scale or its prime meridian is out of range");
    }
    if (definition.isGeographic()
        && degrees == 1
        && datum.meridian() == 0
        && datum.isModern()
        && datumNode().key().matches("wgs(19)?84|worldgeodeticsystem1984")) {
      return Crs.DEGREES;
    }
    CrsCatalogue.Unsaid unsaid = CrsCatalogue.unsaid(system.key());
    // Other methods say by their name or parameters that they count west. Cassini's cannot.
    if (definition.axes().isEmpty() && definition.method().equals("cass")) {
      if (unsaid.axes().isEmpty() && CrsCatalogue.mayCountWest(definition)) {
        throw refusal("it does not say which way its axes count");
      }
      definition = new Definition(definition.method(), definition.values(), unsaid.axes());
    }
    MapProjection projection = MapProjection.of(definition, datum);
    if (projection == null) {
      throw refusal("its parameters make no map");
    }
    return new Crs(
        code.isEmpty() ? system.value(0) : system.value(0) + " (EPSG:" + code + ")",
        new Conversion(projection, datum, unsaid.deviation()));
  }

  private Definition projection(double degrees) throws InputException {
    if (!unit(system).exists()) {
      throw refusal("it names no unit of length");
    }
    Definition definition = WktProjection.read(system, unit(system).number(1), degrees);
    // Version 1 has no word for web Mercator, which draws the ellipsoid's latitudes on a sphere.
    String extension = system.child("EXTENSION").value(1);
    if (definition.method().equals("merc")
        && (extension.contains("+b=6378137")
            || system.key().matches(".*(pseudo|web|google(maps)?(global)?)mercator.*"))) {
      return new Definition("webmerc", definition.values(), definition.axes());
    }
    if (!extension.isEmpty()) {
      throw refusal("it rests on the extension " + Spelling.quote(extension));
    }
    return definition;
  }

  private WktNode datumNode() {
    return geographic.child("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
  }

  private GeodeticDatum datum(double degrees) throws InputException {
    WktNode earth = datumNode().child("SPHEROID", "ELLIPSOID");
    if (!earth.exists()) {
      throw refusal("it names no ellipsoid");
    }
    double radius = earth.number(1) * (unit(earth).exists() ? unit(earth).number(1) : 1);
    double flattening = earth.number(2);
    if (Math.abs(radius - 6_375_000) > 25_000
        || (flattening != 0 && Math.abs(flattening - 300) > 150)) {
      throw refusal("its ellipsoid is not the earth's");
    }
    GeodeticDatum known = CrsCatalogue.datumNamed(datumNode().key());
    boolean fits = known != null && Math.abs(known.radius() - radius) < 1;
    List<Shift> shifts = known != null && fits ? known.shifts() : List.of();
    GeodeticDatum datum =
        new GeodeticDatum(
            radius, flattening, meridian(degrees), shifts.isEmpty() ? ownShift() : shifts);
    if (!fits && datum.shifts().isEmpty() && !datum.isModern() && flattening != 0) {
      throw refusal("its datum " + Spelling.quote(datumNode().value(0)) + " is not known");
    }
    return datum;
  }

  /** A shift of nothing but zeros is what some programs write where they know none. */
  private List<Shift> ownShift() throws InputException {
    WktNode given = datumNode().child("TOWGS84");
    if (given.exists() && given.values().size() != 3 && given.values().size() != 7) {
      throw WktNode.damaged("TOWGS84 has neither 3 nor 7 numbers");
    }
    List<Double> helmert = new ArrayList<>();
    for (int i = 0; i < given.values().size(); i++) {
      if (Math.abs(given.number(i)) > 10_000) {
        throw WktNode.damaged("TOWGS84 is out of range");
      }
      helmert.add(given.number(i));
    }
    Shift shift = new Shift(0, false, -180, -90, 180, 90, helmert);
    return shift.moves() ? List.of(shift) : List.of();
  }

  private double meridian(double degrees) throws InputException {
    WktNode meridian = geographic.child("PRIMEM", "PRIMEMERIDIAN");
    if (!meridian.exists()) {
      return 0;
    }
    double value = meridian.number(1);
    if (unit(meridian).exists()) {
      return value * degrees(unit(meridian));
    }
    return value
        * (Math.abs(value - PARIS_IN_GRADS) < 1e-6 ? 0.9 : geographic.is("GEOGCS") ? 1 : degrees);
  }

  /** Version 2 may give the unit with each axis. */
  private static WktNode unit(WktNode node) {
    WktNode own = node.child("UNIT", "LENGTHUNIT", "ANGLEUNIT");
    return own.exists() || !node.child("AXIS").exists() ? own : unit(node.child("AXIS"));
  }

  /** The size of an angle's unit. Files round that of the degree, each in its own way. */
  static double degrees(WktNode unit) throws InputException {
    double degrees = Math.toDegrees(unit.number(1));
    return Math.abs(degrees - 1) < 1e-4 ? 1 : degrees;
  }

  private InputException refusal(String cause) {
    return Crs.refusal(Spelling.quote(system.value(0)), cause);
  }
}
