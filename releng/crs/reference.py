"""What PROJ makes of points all over a system's area of use."""

import math

import pyproj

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
