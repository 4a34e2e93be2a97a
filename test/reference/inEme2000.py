"""Turns TEME states to the mean equator and equinox of J2000 with Skyfield. Each comes as an ISO time and six numbers."""
import json
import sys
from datetime import datetime

import numpy as np
from skyfield.api import load
from skyfield.framelib import ICRS_to_J2000
from skyfield.sgp4lib import TEME

scale = load.timescale()
turned = []
for when, state in json.load(sys.stdin):
    rotation = ICRS_to_J2000 @ TEME.rotation_at(scale.from_datetime(datetime.fromisoformat(when + "+00:00"))).T
    turned.append((np.reshape(state, (2, 3)) @ rotation.T).flatten().tolist())
print(json.dumps(turned))
