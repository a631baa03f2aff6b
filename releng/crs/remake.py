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
# In metres. The first is Conversion.TOLERANCE; past the second, a system that gives no warning is refused.
TOLERANCE, WORST = 5, 250
DIALECTS = ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"]
# Systems that the tests hold besides one of each kind: those in wide use, and those that Proj4J misreads.
NAMED = [2056, 2154, 3140, 3167, 3388, 3857, 3994, 4267, 4807, 5170, 5880, 8044, 21037, 23030, 26717, 27700,
         28992, 29101, 29871, 29872, 29873, 31467, 32736]
# World maps of population come in these, which only Esri lists.
ESRI = [54008, 54009, 54017, 54034]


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


def write_systems(systems, deviations, refused):
    lines, withdrawn = [], catalogue.withdrawn()
    for code, (name, datum, definition) in systems.items():
        metres = deviations.get(code, 0)
        if not definition or code in refused:
            lines.append(f"{code}\t\t{name}")
        elif metres > TOLERANCE or "axes=" in definition:
            names = " ".join([] if code in withdrawn else catalogue.system_names(code, name))
            lines.append(f"{code}\t{datum}\t{definition}\t{math.ceil(metres) if metres > TOLERANCE else 0}\t{names}")
        else:
            lines.append(f"{code}\t{datum}\t{definition}")
    write(TABLES / "systems.tsv", f"code, datum, projection, and if it is over {TOLERANCE} m from PROJ or counts west: "
          "those metres, names; or, where it is refused: code, nothing, name", lines)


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
            metres = reference.GEOD.inv(longitude, latitude, float(x), float(y))[2]
            found.append((metres if math.isfinite(metres) else math.inf, warning.strip("[]")))
        yield found


def deviation(found):
    return max(metres for metres, _ in found) if found else math.inf


def is_told(found, limit):
    """Whether each point is within a limit, or within what its warning says."""
    def told(warning):
        about = re.search(r"about ([\d,]+) m", warning)
        return (int(about[1].replace(",", "")) + TOLERANCE if about else
                1000 if "hundreds of" in warning else 100 if "tens of" in warning else 0)

    return bool(found) and all(metres <= max(limit, told(found[-1][1])) for metres, _ in found)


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
          "'accuracy offshore west south east north' with 'tx ty tz [rx ry rz scale [dlon]]' or 'dlon dlat'", datums)
    points = cached(options.cache, "shifted", lambda: {
        code: reference.shifted(catalogue.horizontal(code), points[code]) for code in systems})
    write_systems(systems, {}, set())
    results = dict(zip(systems, probe(options.classpath, [(code, points[code]) for code in systems])))
    deviations = {code: deviation(found) for code, found in results.items()}
    refused = {code for code, found in results.items() if not is_told(found, WORST)}
    write_systems(systems, deviations, refused)
    tally = collections.Counter(
        "refused" if code in refused else
        "warned of" if metres > TOLERANCE or results[code][-1][1] else "right" for code, metres in deviations.items())
    print(f"{len(systems)} codes: {dict(tally)}; {sum(m <= 0.05 for m in deviations.values())} within 5 cm of PROJ")

    for code in ESRI:
        crs = pyproj.CRS(f"ESRI:{code}")
        points[f"ESRI:{code}"] = reference.points(crs, crs.area_of_use)
    accepted = [code for code in points if code not in refused]
    texts = cached(options.cache, "texts", lambda: all_texts(points))
    # The text of a withdrawn system is often that of its successor, whose shift PROJ then lacks.
    current = {code for code in points if points[code]} - catalogue.withdrawn()
    texts = {key: text for key, text in texts.items() if key.split()[0] in current}
    read = dict(zip(texts, probe(options.classpath, [(text, points[key.split()[0]]) for key, text in texts.items()])))
    tally, wrong = collections.defaultdict(collections.Counter), {}
    for key, found in read.items():
        verdict = ("refused" if not found else "off" if not is_told(found, TOLERANCE) else
                   "warned of" if found[-1][1] else "right")
        tally[key.split()[1]][verdict] += 1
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
        lines.append("\t".join([code, *cells, *(texts[key] for key in keys if deviation(read.get(key)) <= TOLERANCE)]))
    write(SAMPLES, "code, PROJ's 'x y longitude latitude' of some points, and the system in some dialects of WKT", lines)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
