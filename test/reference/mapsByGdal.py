"""Writes shapefiles and GeoTIFFs with GDAL into a folder, and prints what each holds."""
import json
import sys

import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
osr.UseExceptions()
folder, codes = sys.argv[1], sys.argv[2:]


def system(read):
    own = osr.SpatialReference()
    read(own)
    own.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return own


def layer_in(code):
    """Three points of the system's area of use. Both ends have one ellipsoid, so no datum is shifted."""
    own = system(lambda it: it.SetFromUserInput(code))
    plain = system(lambda it: it.ImportFromProj4(f"+proj=longlat +a={own.GetSemiMajor()} +b={own.GetSemiMinor()}"))
    area = own.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    places = [
        [(area.west_lon_degree + east * width + 180) % 360 - 180, area.south_lat_degree + north * height]
        for east, north in [(0.2, 0.3), (0.45, 0.8), (0.8, 0.45)]
    ]
    forward = osr.CoordinateTransformation(plain, own)
    stem = f"{folder}/{code.replace(':', '-')}"
    source = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(stem + ".shp")
    layer = source.CreateLayer("places", own, ogr.wkbPoint)
    for place in places:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (%r %r)" % forward.TransformPoint(*place)[:2]))
        layer.CreateFeature(feature)
    source = None
    texts = [open(stem + ".prj").read()]
    try:
        texts.append(own.ExportToWkt(["FORMAT=WKT1_GDAL"]))
    except RuntimeError:
        pass  # Some projections have a name in ESRI's form alone.
    return {"code": code, "stem": stem, "places": places, "texts": [text for text in texts if text]}


def grid(name, kind, stored, transform, options=(), scale=1, offset=0, no_data=None):
    path = f"{folder}/{name}.tif"
    data = gdal.GetDriverByName("GTiff").Create(path, 3, 2, 1, kind, list(options))
    data.SetGeoTransform(transform)
    data.SetSpatialRef(system(lambda it: it.ImportFromEPSG(4326)))
    band = data.GetRasterBand(1)
    band.WriteArray(np.array(stored))
    if (scale, offset) != (1, 0):
        band.SetScale(scale)
        band.SetOffset(offset)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    data = None
    return path


UP, VALUES = [10, 2, 0, 50, 0, -2], [[700, 20, 30], [40, 50, 600]]
grids = [
    grid("south-up", gdal.GDT_Float32, VALUES[::-1], [10, 2, 0, 46, 0, 2]),
    grid("scaled", gdal.GDT_Int16, (np.array(VALUES) - 10) * 4, UP, scale=0.25, offset=10),
    grid("predicted", gdal.GDT_Int32, VALUES, UP, ["COMPRESS=LZW", "PREDICTOR=2"]),
    grid("predicted-floats", gdal.GDT_Float32, VALUES, UP, ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"]),
    grid("big-endian", gdal.GDT_Float64, VALUES, UP, ["ENDIANNESS=BIG", "COMPRESS=DEFLATE"]),
    grid("bigtiff", gdal.GDT_UInt16, VALUES, UP, ["BIGTIFF=YES"]),
]
holed = [
    grid(f"no-data-{at}", gdal.GDT_Float32, [[700, hole, 30], VALUES[1]], UP, no_data=hole)
    for at, hole in enumerate([-np.inf, np.inf, np.nan, -3.4028234663852886e38, -9999.9])
]
print(json.dumps({"layers": [layer_in(code) for code in codes], "grids": grids, "holed": holed}))
