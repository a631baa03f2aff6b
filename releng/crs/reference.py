"""What PROJ makes of points all over a system's area of use."""

import math

import pyproj

GEOD = pyproj.Geod(ellps="WGS84")
SHARES = [(0.5, 0.5), (0.1, 0.1), (0.9, 0.1), (0.1, 0.9), (0.9, 0.9)]


def points(crs, area):
    """Each as x, y, longitude and latitude. There are none where PROJ lacks the method."""
    west, south, east, north = area.bounds
    width = (east - west) % 360 or 360
    try:
        way = pyproj.Transformer.from_crs(crs, 4326, always_xy=True)
    except pyproj.exceptions.ProjError:
        return []
    found = []
    for across, up in SHARES:
        longitude = (west + across * width + 180) % 360 - 180
        x, y = way.transform(longitude, south + up * (north - south), direction="INVERSE")
        point = [x, y, *way.transform(x, y)]
        if all(map(math.isfinite, point)):
            found.append(point)
    return found


def shifted(crs, found):
    """Without the points where PROJ knows no shift and makes none, if any are left. Perch takes the nearest."""
    base = crs.geodetic_crs
    try:
        way = pyproj.Transformer.from_crs(crs, base, always_xy=True)
    except pyproj.exceptions.ProjError:
        return found
    unit = math.degrees(base.axis_info[0].unit_conversion_factor)
    meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)

    def moved(x, y, longitude, latitude):
        east, north = way.transform(x, y)
        return GEOD.inv(east * unit + meridian, north * unit, longitude, latitude)[2] > 0.001

    return [point for point in found if moved(*point)] or found
