"""Extracts from PROJ's copy of the EPSG dataset what Perch needs to know of each system."""

import math
import os
import re
import sqlite3
import subprocess

import pyproj

DB = sqlite3.connect(f"file:{os.path.join(pyproj.datadir.get_data_dir(), 'proj.db')}?mode=ro", uri=True)
# What a PROJ string says of the earth, the units and the axes is taken from the dataset instead.
NOT_PROJECTION = set("a b rf f R ellps datum towgs84 nadgrids pm units to_meter axis no_defs type wktext".split())
DEFAULTS = {"lat_0": 0, "lon_0": 0, "x_0": 0, "y_0": 0, "k": 1}
NO_SHIFT = {"pipeline", "noop", "axisswap", "unitconvert", "push", "pop", "cart", "longlat"}
ARC_SECOND = math.radians(1 / 3600)


def codes():
    """Every EPSG system that has two horizontal axes, the deprecated ones included."""
    kinds = "('projected', 'compound', 'geographic 2D', 'geographic 3D')"
    rows = DB.execute(f"select code from crs_view where auth_name = 'EPSG' and type in {kinds}")
    return sorted(int(code) for code, in rows)


def horizontal(code):
    crs = pyproj.CRS.from_epsg(code)
    return crs.sub_crs_list[0] if crs.is_compound else crs


def number(value):
    return f"{float(value) + 0.0:.12g}"


def words(text):
    return dict(word.partition("=")[::2] for word in text.replace("+", "").split())


def definition(crs):
    """The projection in PROJ's words, with Perch's own for the unit and the axes; or None."""
    try:
        given = words(crs.to_proj4() or "")
    except pyproj.exceptions.CRSError:
        return None
    if "proj" not in given:
        return None
    kept = {"k" if key == "k_0" else key: value for key, value in given.items() if key not in NOT_PROJECTION}
    parts = [kept.pop("proj")]
    for key, value in kept.items():
        if not value:
            parts.append(key)
        elif float(value) != DEFAULTS.get(key):
            parts.append(f"{key}={number(value)}")
    if crs.is_projected and ("R" in given or given.get("a", 0) == given.get("b")):
        parts.append(f"R={number(given.get('R') or given['a'])}")
    unit = crs.axis_info[0].unit_conversion_factor
    unit = number(math.degrees(unit) if crs.is_geographic else unit)
    if unit != "1":
        parts.append(f"unit={unit}")
    axes = "".join(axis.direction[0] for axis in crs.axis_info[:2])
    if "w" in axes:
        parts.append(f"axes={axes}")
    return " ".join(parts)


def helmert(pipeline):
    """A pipeline as one position-vector transformation, or as one offset; None where it needs more."""
    steps = [step for step in map(words, pipeline.split("step")) if step.get("proj", "") not in NO_SHIFT]
    if [step["proj"] for step in steps] == ["geogoffset"]:
        return [float(steps[0].get(key, 0)) * (-1 if "inv" in steps[0] else 1) for key in ("dlon", "dlat")]
    total = [0.0] * 7
    for step in steps:
        kind = step.get("proj", "")
        if kind in ("helmert", "molobadekas"):
            x, y, z, rx, ry, rz, s, px, py, pz = (
                float(step.get(key, 0)) for key in "x y z rx ry rz s px py pz".split())
            if step.get("convention") == "coordinate_frame":
                rx, ry, rz = -rx, -ry, -rz
            # A rotation about a point is one about the earth's centre, and a translation.
            x -= s * 1e-6 * px + ARC_SECOND * (ry * pz - rz * py)
            y -= s * 1e-6 * py + ARC_SECOND * (rz * px - rx * pz)
            z -= s * 1e-6 * pz + ARC_SECOND * (rx * py - ry * px)
            sign = -1 if "inv" in step else 1
            total = [old + sign * new for old, new in zip(total, (x, y, z, rx, ry, rz, s))]
        else:
            return None
    return total if any(total[3:]) else total[:3]


def own_turn(pipeline, meridian):
    """The seconds of arc by which a shift counts from another meridian than its datum does."""
    stated = re.search(r"\+inv \+proj=longlat (?:\+(?!step)\S+ )*\+pm=(-?[\d.]+)", pipeline)
    return round((float(stated[1]) - meridian) * 3600, 3) if stated else 0


def shifts(code, meridian):
    """The published shifts to WGS 84, in PROJ's order: accuracy, 1 if offshore, box and parameters."""
    command = f"projinfo -s EPSG:{code} -t EPSG:4326 --spatial-test intersects --hide-ballpark -o PROJ,WKT2_2019"
    listing = subprocess.run([*command.split(), "--single-line"], capture_output=True, text=True).stdout
    found = []
    for way in listing.split("Operation No.")[1:]:
        pipeline = re.search(r"PROJ string:\n(\+.*)", way)
        areas = re.findall(r'AREA\["([^"]*)"\],BBOX\[([^]]*)\]', way)
        values = pipeline and helmert(pipeline[1])
        if values and areas:
            turn = own_turn(pipeline[1], meridian)
            if turn and len(values) > 2:
                values = [*values, 0, 0, 0, 0][:7] + [turn]
            accuracy = re.search(r", ([\d.]+) m, ", way.split("PROJ string")[0])
            south, west, north, east = areas[-1][1].split(",")
            row = [accuracy[1] if accuracy else -1, "- offshore" in areas[-1][0], west, south, east, north]
            found.append(" ".join(map(number, [*row, *(round(value, 6) for value in values)])))
    return list(dict.fromkeys(found))


def datum_names():
    """For the first geographic system of each datum, all the names by which WKT knows the datum."""
    names = {}
    for datum, name in DB.execute("select code, name from geodetic_datum where auth_name = 'EPSG'").fetchall():
        system = DB.execute(
            "select code from geodetic_crs where auth_name = 'EPSG' and type = 'geographic 2D'"
            " and datum_auth_name = 'EPSG' and datum_code = ? order by deprecated, code", (datum,)).fetchone()
        aliases = DB.execute(
            "select alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG'"
            " and code = ? and source = 'ESRI'", (datum,))
        if system:
            spellings = [name, *(alias for alias, in aliases)]
            names[int(system[0])] = sorted({
                re.sub("^d_|ensemble$|[^a-z0-9]", "", spelling.lower()) for spelling in spellings})
    return names


def system_names(code, name):
    """The names by which WKT knows a system, in lower case and with letters and digits only."""
    aliases = DB.execute(
        "select alt_name from alias_name where table_name in ('projected_crs', 'geodetic_crs')"
        " and auth_name = 'EPSG' and code = ? and source = 'ESRI'", (code,))
    return sorted({re.sub("[^a-z0-9]", "", spelling.lower()) for spelling in [name, *(alias for alias, in aliases)]})


def withdrawn():
    return {str(code) for code, in DB.execute("select code from crs_view where auth_name = 'EPSG' and deprecated")}


def datum_line(code, names):
    crs = pyproj.CRS.from_epsg(code)
    earth, meridian = crs.ellipsoid, crs.prime_meridian
    figure = [earth.semi_major_metre, earth.inverse_flattening,
              math.degrees(meridian.longitude * meridian.unit_conversion_factor)]
    return "\t".join([str(code), " ".join(names.get(code, [])), " ".join(map(number, figure)), *shifts(code, figure[2])])


def base_code(crs):
    base = crs.geodetic_crs
    return int(base.to_json_dict().get("id", {}).get("code") or base.to_epsg())
