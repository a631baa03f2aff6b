package org.perch.io.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.perch.io.InputException;
import org.perch.text.Spelling;

/** Reads the projection of a system in well-known text, in Esri's, GDAL's or ISO's words. */
final class WktProjection {
  private static final Map<String, String> METHODS =
      byAlias(
          "tmerc transversemercator gausskruger transversemercatorsouthorientated",
          "lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp"
              + " lambertconicconformal1sp lambertconicconformal2sp",
          "aea albers albersconicequalarea albersequalarea",
          "laea lambertazimuthalequalarea",
          "cea cylindricalequalarea lambertcylindricalequalarea behrmann",
          "merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb",
          "webmerc mercatorauxiliarysphere popularvisualisationpseudomercator",
          "stere stereographic polarstereographic stereographicnorthpole stereographicsouthpole"
              + " polarstereographicvarianta polarstereographicvariantb",
          "sterea doublestereographic obliquestereographic",
          "omerc hotineobliquemercator hotineobliquemercatorazimuthnaturalorigin"
              + " rectifiedskeworthomorphicnaturalorigin hotineobliquemercatorvarianta"
              + " hotineobliquemercatorazimuthcenter rectifiedskeworthomorphiccenter"
              + " hotineobliquemercatorvariantb",
          "labrd labordeobliquemercator",
          "nzmg newzealandmapgrid",
          "krovak krovak krovaknorthorientated",
          "poly polyconic americanpolyconic",
          "cass cassini cassinisoldner hyperboliccassinisoldner",
          "col_urban colombiaurban igacplanocartesiano",
          "eqc equirectangular equidistantcylindrical platecarree",
          "moll mollweide",
          "sinu sinusoidal");

  private static final Map<String, String> PARAMETERS =
      byAlias(
          "x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre",
          "y_0 falsenorthing northingatfalseorigin northingatprojectioncentre",
          "h_0 height projectionplaneoriginheight",
          "k scalefactor scalefactoratnaturalorigin scalefactoroninitialline"
              + " scalefactoratprojectioncentre scalefactoronpseudostandardparallel",
          "lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin"
              + " longitudeoffalseorigin longitudeofprojectioncentre",
          "lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin"
              + " latitudeofprojectioncentre",
          "lat_1 standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel",
          "lat_2 standardparallel2 latitudeof2ndstandardparallel",
          "alpha azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis",
          "gamma rectifiedgridangle xyplanerotation anglefromrectifiedtoskewgrid",
          "pseudo pseudostandardparallel1 latitudeofpseudostandardparallel",
          "x_scale xscale",
          "y_scale yscale",
          "sphere auxiliaryspheretype");

  private static final Set<String> LENGTHS = Set.of("x_0", "y_0", "h_0");
  private static final Set<String> RATIOS = Set.of("k", "x_scale", "y_scale", "sphere");

  private final WktNode system;
  private final WktNode method;
  private final Map<String, Double> values = new HashMap<>();
  private String axes;

  private WktProjection(WktNode system, WktNode method) {
    this.system = system;
    this.method = method;
    axes =
        system.all("AXIS").stream()
            .limit(2)
            .map(axis -> axis.value(1).toLowerCase(Locale.ROOT).replaceAll("(?<=.).", ""))
            .collect(Collectors.joining());
  }

  /** Each line has a name of PROJ's, and then the {@linkplain WktNode#key keys} that mean it. */
  private static Map<String, String> byAlias(String... lines) {
    Map<String, String> names = new HashMap<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" ", -1));
      words.stream().skip(1).forEach(alias -> names.put(alias, words.get(0)));
    }
    return names;
  }

  /** The two units, in metres and in degrees, count for a parameter that names none. */
  static Definition read(WktNode system, double metres, double degrees) throws InputException {
    WktNode conversion = system.child("CONVERSION").exists() ? system.child("CONVERSION") : system;
    WktProjection reader = new WktProjection(system, conversion.child("PROJECTION", "METHOD"));
    String name = METHODS.get(reader.method.key());
    if (name == null) {
      throw reader.refusal("Perch lacks the projection " + Spelling.quote(reader.method.value(0)));
    }
    for (WktNode parameter : conversion.all("PARAMETER")) {
      reader.add(parameter, metres, degrees);
    }
    if (reader.values.isEmpty()) {
      throw reader.refusal("its projection has no parameters");
    }
    reader.values.put("unit", metres);
    String settled = reader.settle(name);
    if (reader.axes.matches("w[^s]|[^s]w")) {
      throw reader.refusal("its axes count west and north");
    }
    return new Definition(settled, reader.values, reader.axes);
  }

  private void add(WktNode parameter, double metres, double degrees) throws InputException {
    String key = PARAMETERS.get(parameter.key());
    if (key == null) {
      throw refusal("Perch does not know the parameter " + Spelling.quote(parameter.value(0)));
    }
    WktNode unit = parameter.child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT");
    double scale;
    if (LENGTHS.contains(key)) {
      scale = unit.exists() ? unit.number(1) : metres;
    } else if (RATIOS.contains(key)) {
      scale = unit.exists() ? unit.number(1) : 1;
    } else {
      scale = unit.exists() ? WktSystem.degrees(unit) : degrees;
    }
    double value = parameter.number(1) * scale;
    // Proj4J would take for ever to wind a huge angle back.
    double most =
        LENGTHS.contains(key) ? MapProjection.FARTHEST : key.startsWith("lat") ? 90.001 : 360;
    require(
        Math.abs(value) <= most,
        "its parameter " + Spelling.quote(parameter.value(0)) + " is out of range");
    values.put(key, value);
  }

  /** Puts the parameters as PROJ has them for a method, and returns the method that they make. */
  private String settle(String name) throws InputException {
    String key = method.key();
    switch (name) {
      case "tmerc" -> axes = key.endsWith("southorientated") && !axes.equals("sw") ? "ws" : axes;
      case "lcc" -> values.putIfAbsent("lat_1", get("lat_0"));
      case "merc", "cea", "eqc" -> {
        rename("lat_1", "lat_ts");
        if (key.equals("behrmann")) {
          values.put("lat_ts", 30.0);
        }
        require(name.equals("eqc") || get("lat_0") == 0, "its origin is off the equator");
      }
      case "webmerc" ->
          require(
              get("sphere") == 0 && get("lat_1") == 0, "its sphere is not that of web Mercator");
      case "stere" -> polar(key);
      case "cass" -> flag("hyperbolic", key.startsWith("hyperbolic"));
      case "labrd" -> rename("alpha", "azi");
      case "krovak" -> krovak();
      case "omerc" -> {
        boolean centred = key.endsWith("center") || key.endsWith("variantb");
        flag("no_uoff", !centred);
        boolean swiss =
            centred
                && Math.abs(get("alpha") - 90) < 1e-6
                && Math.abs(values.getOrDefault("gamma", 90.0) - 90) < 1e-6;
        return swiss ? "somerc" : name;
      }
      default -> {}
    }
    require(
        Math.abs(values.getOrDefault("k", 1.0) - 1) < 1e-12
            || !Set.of("cass", "poly", "aea", "laea", "eqc", "cea").contains(name),
        "its projection has no scale factor to set");
    return name;
  }

  /** GDAL gives the parallel of true scale as the origin, and the others give it by itself. */
  private void polar(String key) {
    if (key.equals("polarstereographic") && Math.abs(get("lat_0")) < 90) {
      rename("lat_0", "lat_1");
    }
    if (values.containsKey("lat_1")) {
      values.put("lat_0", Math.copySign(90, get("lat_1")));
      rename("lat_1", "lat_ts");
    }
  }

  /** Esri turns the axes by three parameters. Without those or named axes, they are not known. */
  private void krovak() throws InputException {
    require(
        Math.abs(get("alpha") - 30.28814) < 1e-5 && Math.abs(get("pseudo") - 78.5) < 1e-5,
        "its cone is not the usual one");
    if (values.containsKey("x_scale")) {
      boolean turned = get("x_scale") == -1 && get("gamma") == 90;
      require(
          get("y_scale") == 1 && (turned || (get("x_scale") == 1 && get("gamma") == 0)),
          "its axes are turned in an unusual way");
      axes = turned ? "en" : "sw";
    }
    require(!axes.isEmpty(), "it does not say which way its axes count");
  }

  private double get(String key) {
    return values.getOrDefault(key, 0.0);
  }

  private void flag(String key, boolean set) {
    if (set) {
      values.put(key, 1.0);
    }
  }

  private void rename(String from, String to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  private void require(boolean holds, String otherwise) throws InputException {
    if (!holds) {
      throw refusal(otherwise);
    }
  }

  private InputException refusal(String cause) {
    return Crs.refusal(Spelling.quote(system.value(0)), cause);
  }
}
