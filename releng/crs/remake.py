#!/usr/bin/env python3
"""Remakes Perch's tables of coordinate systems, holds every system against PROJ, and says how it went.

It needs projinfo and pyproj (Debian's proj-bin and python3-pyproj), and a built Perch.
"""

import argparse
import collections
import json
import math
import os
import pathlib
import re
import subprocess
import sys
import warnings

sys.dont_write_bytecode = True
import pyproj

import catalogue
import reference

HERE = pathlib.Path(__file__).resolve().parent
BUNDLE = HERE.parents[1] / "bundles/org.perch.io"
TABLES = BUNDLE / "src/org/perch/io/crs"
SAMPLES = BUNDLE / "test/org/perch/io/crs/proj.tsv"
# In metres. The first is Conversion.TOLERANCE; past the second, a system is refused.
TOLERANCE, WORST = 5, 250
DIALECTS = ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"]
# Systems that the tests hold besides one of each kind: those in wide use, and those that Proj4J misreads.
NAMED = [2056, 2154, 3140, 3167, 3388, 3857, 3994, 4267, 4807, 5880, 8044, 21037, 23030, 26717, 27700,
         28992, 29101, 29871, 29872, 29873, 31467, 32736]
# World maps of population come in these, which only Esri lists.
ESRI = [54008, 54009, 54017, 54034]
GEOD = pyproj.Geod(ellps="WGS84")


def cached(folder, name, make):
    file = folder and pathlib.Path(folder, name + ".json")
    if file and file.exists():
        return json.loads(file.read_text())
    text = json.dumps(make())
    if file:
        file.write_text(text)
    return json.loads(text)


def write(file, columns, lines):
    version = pyproj.database.get_database_metadata("EPSG.VERSION")
    origin = f"# Made by releng/crs/remake.py with PROJ {pyproj.proj_version_str}, from IOGP's EPSG dataset {version}."
    file.write_text("\n".join([origin, "# " + columns, *lines]) + "\n", encoding="utf-8")


def write_systems(systems, deviations):
    lines = []
    for code, (name, datum, definition) in systems.items():
        metres = deviations.get(code, 0)
        if not definition or metres > WORST:
            lines.append(f"{code}\t\t{name}")
        else:
            lines.append(f"{code}\t{datum}\t{definition}" + (f"\t{math.ceil(metres)}" if metres > TOLERANCE else ""))
    write(TABLES / "systems.tsv", f"code, datum, projection, metres from PROJ if over {TOLERANCE}; "
          "or, where it is refused: code, nothing, name", lines)


def probe(classpath, questions):
    """For each system and its points: None if Perch refuses it, else each point's distance and warning."""
    lines = ["\t".join([text, *(f"{x} {y}" for x, y, _, _ in points)]) for text, points in questions]
    answers = subprocess.run(
        ["java", "-cp", f"{BUNDLE / 'src'}{os.pathsep}{classpath}", HERE / "Probe.java"],
        input="\n".join(lines) + "\n", stdout=subprocess.PIPE, encoding="utf-8", errors="replace", check=True)
    for (_, points), answer in zip(questions, answers.stdout.splitlines(), strict=True):
        if answer.startswith("refused") or not points:
            yield None
            continue
        found = []
        for (_, _, longitude, latitude), cell in zip(points, answer.split("\t"), strict=True):
            x, y, warning = cell.split(" ", 2)
            metres = GEOD.inv(longitude, latitude, float(x), float(y))[2]
            found.append((metres if math.isfinite(metres) else math.inf, warning.strip("[]")))
        yield found


def deviation(found):
    return max(metres for metres, _ in found) if found else math.inf


def shifted(points, datum):
    """Without the points for which the datum has no shift. PROJ makes none there, and Perch the nearest."""
    boxes = [list(map(float, shift.split()[2:6])) for shift in datum.split("\t")[3:]]
    return [point for point in points if any(
        south <= point[3] <= north and (point[2] - west) % 360 <= ((east - west) % 360 or 360)
        for west, south, east, north in boxes)] or points


def all_points():
    return {code: reference.points(catalogue.horizontal(code), pyproj.CRS.from_epsg(code).area_of_use)
            for code in catalogue.codes()}


def all_systems():
    systems = ((code, catalogue.horizontal(code)) for code in catalogue.codes())
    return {code: [crs.name, catalogue.base_code(crs), catalogue.definition(crs)] for code, crs in systems}


def all_texts(codes):
    """Each system in each dialect that can express it, without its codes."""
    texts = {}
    for code in codes:
        for dialect in DIALECTS:
            try:
                text = pyproj.CRS(code if ":" in code else "EPSG:" + code).to_wkt(dialect)
            except pyproj.exceptions.CRSError:
                continue
            if text:
                texts[f"{code} {dialect}"] = re.sub(r',(AUTHORITY|ID)\[[^]]*\]|,(AREA|SCOPE|REMARK)\["[^"]*"\]', "", text)
    return texts


def kind(definition):
    return " ".join(word for word in re.sub(r"=[-\d.e+]+", "", definition).split() if word[:2] not in ("x_", "y_"))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--classpath", default=str(HERE.parent / "org.perch.product/target/perch/plugins/*"))
    parser.add_argument("--cache", help="a folder that keeps PROJ's answers, which take minutes, for the next run")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    systems = cached(options.cache, "systems", all_systems)
    points = cached(options.cache, "points", all_points)
    names = catalogue.datum_names()
    datums = cached(options.cache, "datums", lambda: [
        catalogue.datum_line(code, names) for code in sorted({datum for _, datum, _ in systems.values()})])
    write(TABLES / "datums.tsv", "code, names, 'radius 1/flattening meridian', and for each shift "
          "'accuracy offshore west south east north' with 'tx ty tz [rx ry rz scale]' or 'dlon dlat'", datums)
    by_code = {int(line.split("\t")[0]): line for line in datums}
    points = {code: shifted(points[code], by_code[datum]) for code, (_, datum, _) in systems.items()}
    write_systems(systems, {})
    results = dict(zip(systems, probe(options.classpath, [(code, points[code]) for code in systems])))
    deviations = {code: deviation(found) for code, found in results.items()}
    write_systems(systems, deviations)
    tally = collections.Counter(
        "refused" if metres > WORST else
        "warned of" if metres > TOLERANCE or results[code][-1][1] else "right" for code, metres in deviations.items())
    print(f"{len(systems)} codes: {dict(tally)}; {sum(m <= 0.05 for m in deviations.values())} within 5 cm of PROJ")

    for code in ESRI:
        crs = pyproj.CRS(f"ESRI:{code}")
        points[f"ESRI:{code}"] = reference.points(crs, crs.area_of_use)
    accepted = [code for code in points if deviations.get(code, 0) <= WORST]
    texts = cached(options.cache, "texts", lambda: all_texts(points))
    texts = {key: text for key, text in texts.items() if points[key.split()[0]]}
    read = dict(zip(texts, probe(options.classpath, [(text, points[key.split()[0]]) for key, text in texts.items()])))
    tally, wrong = collections.defaultdict(collections.Counter), {}
    for key, found in read.items():
        code, dialect = key.split()
        allowed = TOLERANCE + (deviations[code] if deviations.get(code, math.inf) <= WORST else 0)
        verdict = "refused" if not found else "read" if deviation(found) <= allowed else "off"
        tally[dialect][verdict] += 1
        if verdict == "off":
            wrong[key] = deviation(found)
    for dialect in DIALECTS:
        print(f"{dialect} without codes: {dict(tally[dialect])}")
    for key, metres in wrong.items():
        print(f"  {key} is off by {metres:.0f} m. {read[key][-1][1]}")

    kinds = {kind(systems[code][2]): code for code in reversed(accepted) if deviations.get(code, 1) < 1}
    chosen = dict.fromkeys([*map(str, NAMED), *sorted(kinds.values(), key=int), *(f"ESRI:{code}" for code in ESRI)])
    lines = []
    for number, code in enumerate(chosen):
        keys = [f"{code} {dialect}" for dialect in DIALECTS[: 3 if number % 4 == 0 else 1]]
        cells = [" ".join(f"{value:.11g}" for point in points[code][:3] for value in point)]
        lines.append("\t".join([code, *cells, *(texts[key] for key in keys if read.get(key) and key not in wrong)]))
    write(SAMPLES, "code, PROJ's 'x y longitude latitude' of some points, and the system in some dialects of WKT", lines)


if __name__ == "__main__":
    main()
