"""Opens our TLE and OMM exports with Skyfield and python-sgp4, and prints what each found."""
import json
import sys

from sgp4 import omm
from sgp4.api import Satrec
from skyfield.api import load


def position(satellite):
    error, km, _ = satellite.sgp4(satellite.jdsatepoch, satellite.jdsatepochF + 0.25)
    assert error == 0
    return km


found = {}
for stem in sys.argv[1:]:
    sky = load.tle_file(stem + ".tle")
    with open(stem + ".csv", encoding="utf-8") as file:
        rows = list(omm.parse_csv(file))
    last = Satrec()
    omm.initialize(last, rows[-1])
    found[stem] = {
        "names": len({satellite.name for satellite in sky if satellite.name}),
        "rows": len(rows),
        "tleKm": position(sky[-1].model),
        "ommKm": position(last),
    }
print(json.dumps(found))
